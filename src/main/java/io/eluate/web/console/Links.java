package io.eluate.web.console;

import com.google.common.net.UrlEscapers;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.json.Coded;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.quarkus.qute.TemplateExtension;
import jakarta.ws.rs.core.Response;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pages' addresses. Templates have them as {@code link:…}. */
@TemplateExtension(namespace = "link")
public final class Links {
    private Links() {}

    public static String result(Line line, String sample, @Nullable String firstRun) {
        return "/results/" + Fact.idOf(line, FactType.RESULT, List.of(new Code(sample, firstRun).key()));
    }

    public static String calibration(Line line, String calibration, @Nullable String firstRun) {
        return "/calibrations/" + Fact.idOf(line, FactType.CALIBRATION, List.of(new Code(calibration, firstRun).key()));
    }

    /** The result that a sample's code stood for at some time. */
    public static String resultAt(Line line, String sample, OffsetDateTime time) {
        return useAt(line, Subject.sample(sample), time);
    }

    static String useAt(Line line, Subject subject, OffsetDateTime time) {
        return to(
                "/use",
                of(line).with(subject.kind().code(), subject.name())
                        .with("at", time.toInstant().toString()));
    }

    static String of(Line line, Subject.Kind kind, Code code) {
        return kind == Subject.Kind.SAMPLE
                ? result(line, code.name(), code.firstRun())
                : calibration(line, code.name(), code.firstRun());
    }

    public static String run(Line line, String runId) {
        return to("/run", of(line).with("runId", runId));
    }

    public static String submission(String sample) {
        return to("/reports/new", new Form(Map.of("sample", sample)));
    }

    public static String trail(String sample) {
        return to("/audit", new Form(Map.of("sample", sample)));
    }

    /** What a reason, a flag or a rule means, and what to do. */
    public static String code(Coded code) {
        String kind = ((Enum<?>) code).getDeclaringClass().getSimpleName().toLowerCase(Locale.ROOT);
        return "/codes#" + kind + "-" + code.code();
    }

    /** A page that is filtered by line. */
    public static String onLine(String path, Line line) {
        return to(path, of(line));
    }

    public static String weighing(Line line, String sample) {
        return to("/enter/weighing", of(line).with("sample", sample));
    }

    public static String charts(Line line, String analyte) {
        return to("/charts", of(line).with("analyte", analyte));
    }

    static String ofRun(String path, Run run) {
        return ofRevision(path, run.line(), run.runId(), run.revision());
    }

    static String ofRevision(String path, Line line, String runId, int revision) {
        return to(path, of(line).with("runId", runId).with("revision", Integer.toString(revision)));
    }

    /** With a plain header: Response.seeOther would make the address absolute, and so wrong behind a proxy. */
    static Response seeOther(String page) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", page)
                .build();
    }

    static Form of(Line line) {
        return new Form(Map.of("instrument", line.instrument(), "method", line.method()));
    }

    static String to(String path, Form query) {
        return query.fields().isEmpty()
                ? path
                : new TreeMap<>(query.fields())
                        .entrySet().stream()
                                .map(field -> escaped(field.getKey()) + "=" + escaped(field.getValue()))
                                .collect(Collectors.joining("&", path + "?", ""));
    }

    private static String escaped(String text) {
        return UrlEscapers.urlFormParameterEscaper().escape(text);
    }
}
