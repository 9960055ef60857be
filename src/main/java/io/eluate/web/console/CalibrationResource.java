package io.eluate.web.console;

import io.eluate.fact.Calibration;
import io.eluate.fact.Published;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.store.repository.FactRevisionRepository;
import io.eluate.store.repository.RunRepository;
import io.eluate.web.access.Roles;
import io.eluate.wording.MethodWording;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** One calibration: each analyte's points, line and residuals. */
@Path("/calibrations/{id}")
public class CalibrationResource {
    @CheckedTemplate(basePath = "console")
    record CalibrationPage(
            Published<Calibration> fact,
            Calibration calibration,
            MethodWording method,
            List<CurveView> curves,
            List<Run> excluded)
            implements TemplateInstance {}

    private final PageRequest request;
    private final FactRevisionRepository history;
    private final RunRepository runs;

    CalibrationResource(PageRequest request, FactRevisionRepository history, RunRepository runs) {
        this.request = request;
        this.history = history;
        this.runs = runs;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Response calibration(@PathParam("id") String id) {
        Published<Calibration> fact =
                history.latest(Calibration.class, request.factId(id)).orElseThrow(request::notFound);
        Calibration calibration = fact.content();
        var subject = new Subject(Subject.Kind.CALIBRATION, calibration.calibration());
        MethodWording method = request.glossary(fact);
        return request.show(new CalibrationPage(
                fact,
                calibration,
                method,
                calibration.analytes().stream()
                        .map(entry -> new CurveView(
                                fact.line(), entry, method.explainer().curve(entry), method))
                        .toList(),
                runs.ofSubject(fact.line(), subject).latest().stream()
                        .filter(run -> run.excluded() != null && calibration.isNear(run.acquiredAt()))
                        .toList()));
    }
}
