package io.eluate.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import io.eluate.fact.ResultEvidence;
import io.eluate.json.Coded;
import io.eluate.method.Definition;
import io.eluate.report.Letterhead;
import io.eluate.report.TestReport;
import io.eluate.settings.LaboratorySettings;
import io.eluate.store.repository.Definitions;
import io.eluate.store.repository.EvidenceReader;
import io.eluate.web.access.Roles;
import io.eluate.wording.Language;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The printout of one result, which nobody has reviewed. */
@Path("/api/v1/results/{id:[0-9a-f]+}/report.pdf")
@Tag(name = "Reports")
public class ResultPrintoutResource {
    private final EvidenceReader evidence;
    private final Definitions definitions;
    private final Language usual;
    private final LaboratorySettings laboratory;

    ResultPrintoutResource(
            EvidenceReader evidence, Definitions definitions, Language usual, LaboratorySettings laboratory) {
        this.evidence = evidence;
        this.definitions = definitions;
        this.usual = usual;
        this.laboratory = laboratory;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Produces("application/pdf")
    @Operation(summary = "Print one result, with no review")
    @Parameter(
            name = "lang",
            in = ParameterIn.QUERY,
            description = "en or ru; by default, the installation's language",
            schema =
                    @Schema(
                            type = SchemaType.STRING,
                            enumeration = {"en", "ru"}))
    @Parameter(
            name = "revision",
            in = ParameterIn.QUERY,
            description = "An earlier revision, marked as superseded",
            schema = @Schema(type = SchemaType.INTEGER, minimum = "1"))
    @APIResponse(
            responseCode = "200",
            description = "The report",
            content = @Content(schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponse(responseCode = "default", ref = "Problem")
    public Response report(@PathParam("id") String id, @Context UriInfo uri) {
        var query = new QueryParameters(uri, "lang", "revision");
        Language asked = query.parsed("lang", "must be en or ru", code -> Coded.parse(Language.class, code));
        Integer revision = query.parsed(
                "revision",
                "must be a whole number from 1",
                text -> Optional.ofNullable(Ints.tryParse(text)).filter(number -> number >= 1));
        query.check();
        Language language = requireNonNullElse(asked, usual);
        ResultEvidence found = evidence.of(id, revision)
                .orElseThrow(() -> ProblemDetail.of(
                                Response.Status.NOT_FOUND,
                                "No result has the id " + id
                                        + (revision == null ? "." : " and a revision " + revision + "."))
                        .exception());
        Definition definition =
                definitions.of(requireNonNull(found.edition().fact().heading().definition()));
        var report = new TestReport(found, definition, Letterhead.of(laboratory, language), language);
        return Response.ok(report.pdf())
                .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"" + report.fileName() + "\"")
                .header(HttpHeaders.CONTENT_LANGUAGE, language.code())
                // A kept copy would still look final after the result was revised.
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
