package io.eluate.web.console;

import com.google.common.net.UrlEscapers;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The pages' addresses. Templates have them as {@code link:…}. */
@TemplateExtension(namespace = "link")
public final class Links {
    private Links() {}

    public static String result(Line line, String sample) {
        return "/results/" + Fact.idOf(line, FactType.RESULT, List.of(sample));
    }

    public static String calibration(Line line, String calibration) {
        return "/calibrations/" + Fact.idOf(line, FactType.CALIBRATION, List.of(calibration));
    }

    public static String run(Line line, String runId) {
        return to("/run", of(line).with("runId", runId));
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
        return to(path, of(run.line()).with("runId", run.runId()).with("revision", Integer.toString(run.revision())));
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
