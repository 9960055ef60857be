package io.eluate.web.access;

import com.google.common.base.Splitter;
import com.google.common.reflect.ClassPath;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Who may call each route. A new route needs a row here. */
final class RouteTable {
    /** {@code roles} are those that pass when held alone. */
    record Row(String method, String path, Set<String> roles) {
        String route() {
            return method + " " + path;
        }
    }

    static final List<String> ROLES = List.of("viewer", "gateway", "analyst", "reviewer");

    /** A path's parameter is written as 0, or as the first of its choices. */
    private static final String RESOURCES = """
            GET  /api/v1/caller                    viewer analyst reviewer
            GET  /api/v1/results                   viewer analyst reviewer
            GET  /api/v1/calibrations              viewer analyst reviewer
            GET  /api/v1/checks                    viewer analyst reviewer
            GET  /api/v1/alerts                    viewer analyst reviewer
            GET  /api/v1/rejections                viewer analyst reviewer
            GET  /api/v1/results/0/revisions       viewer analyst reviewer
            GET  /api/v1/results/0/report.pdf      viewer analyst reviewer
            GET  /api/v1/definitions/0             viewer analyst reviewer
            GET  /api/v1/lines                     viewer analyst reviewer
            GET  /api/v1/charts                    viewer analyst reviewer
            GET  /api/v1/performance               viewer analyst reviewer
            GET  /api/v1/conformity                viewer analyst reviewer
            GET  /api/v1/audit                     viewer analyst reviewer
            GET  /api/v1/reports                   viewer analyst reviewer
            GET  /api/v1/reports/0                 viewer analyst reviewer
            GET  /api/v1/reports/0/report.pdf      viewer analyst reviewer
            POST /api/v1/reports                   analyst
            POST /api/v1/reports/0/release         reviewer
            POST /api/v1/reports/0/return          reviewer
            POST /api/v1/reports/0/withdraw        reviewer
            POST /api/v1/comparisons               viewer analyst reviewer
            POST /api/v1/runs                      gateway analyst
            POST /api/v1/recomputations/preview    analyst
            POST /api/v1/recomputations/apply      analyst

            GET  /                                 viewer analyst reviewer
            GET  /results                          viewer analyst reviewer
            GET  /results.csv                      viewer analyst reviewer
            GET  /results/0                        viewer analyst reviewer
            GET  /alerts                           viewer analyst reviewer
            GET  /alerts/0                         viewer analyst reviewer
            POST /alerts/0                         analyst
            GET  /charts                           viewer analyst reviewer
            GET  /performance                      viewer analyst reviewer
            GET  /calibrations                     viewer analyst reviewer
            GET  /calibrations/0                   viewer analyst reviewer
            GET  /rejections                       viewer analyst reviewer
            GET  /use                              viewer analyst reviewer
            GET  /codes                            viewer analyst reviewer
            GET  /recompute                        viewer analyst reviewer
            POST /recompute                        analyst
            GET  /run                              viewer analyst reviewer
            POST /run                              analyst
            GET  /run/plots                        viewer analyst reviewer
            GET  /run/file                         viewer analyst reviewer
            GET  /run/integration                  analyst
            GET  /run/integration/peaks            analyst
            POST /run/integration/preview          analyst
            POST /run/integration                  analyst
            GET  /enter/weighing                   viewer analyst reviewer
            POST /enter/weighing                   analyst
            GET  /audit                            viewer analyst reviewer
            GET  /reports                          viewer analyst reviewer
            POST /reports                          reviewer
            GET  /reports/new                      viewer analyst reviewer
            POST /reports/new                      analyst
            GET  /reports/0                        viewer analyst reviewer
            POST /reports/0                        reviewer

            GET  /login                            anyone
            GET  /login/oidc                       viewer gateway analyst reviewer
            GET  /login/fresh                      viewer gateway analyst reviewer
            POST /logout                           viewer gateway analyst reviewer
            """;

    /** Quarkus's own, static files, further choices of a parameter, and routes that don't exist. */
    private static final String OTHERS = """
            GET  /q/health/live                    anyone
            GET  /console/console.css              anyone
            GET  /console/icon.svg                 anyone
            GET  /console/console.js               viewer analyst reviewer
            GET  /webjars/uplot/1.6.30/dist/uPlot.min.css viewer analyst reviewer
            GET  /q/metrics                        viewer analyst reviewer
            GET  /q/openapi                        viewer analyst reviewer
            GET  /results.xlsx                     viewer analyst reviewer
            POST /enter/maintenance                analyst
            POST /enter/upload                     analyst
            GET  /later                            viewer analyst reviewer
            POST /later                            analyst
            GET  /api/v1/runs                      viewer analyst reviewer
            PUT  /api/v1/runs                      analyst
            """;

    private RouteTable() {}

    static List<Row> rows() {
        return parse(RESOURCES + OTHERS);
    }

    static List<Row> resources() {
        return parse(RESOURCES);
    }

    /** Every JAX-RS method of the service, by its route as the table spells it. */
    static Map<String, Method> declared() throws IOException {
        var routes = new HashMap<String, Method>();
        for (var found : ClassPath.from(Roles.class.getClassLoader()).getTopLevelClassesRecursive("io.eluate.web")) {
            for (Method method : found.load().getDeclaredMethods()) {
                Stream.of(method.getAnnotations())
                        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                        .filter(Objects::nonNull)
                        .forEach(verb -> routes.put(verb.value() + " " + example(method), method));
            }
        }
        return routes;
    }

    private static String example(Method method) {
        return ("/" + path(method.getDeclaringClass()) + "/" + path(method))
                .replaceAll("\\{\\w+:([\\w-]+)\\|[^}]*}", "$1")
                .replaceAll("\\{(?:[^{}]|\\{[^}]*})*}", "0")
                .replaceAll("/+", "/")
                .replaceAll("(?<=.)/$", "");
    }

    private static String path(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }

    private static List<Row> parse(String table) {
        return table.lines()
                .filter(line -> !line.isBlank())
                .map(Splitter.on(' ').omitEmptyStrings()::splitToList)
                .map(words -> new Row(words.get(0), words.get(1), Set.copyOf(words.subList(2, words.size()))))
                .toList();
    }
}
