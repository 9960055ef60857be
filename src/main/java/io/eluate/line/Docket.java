package io.eluate.line;

import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.method.Finding;
import io.eluate.method.Method;
import io.eluate.run.Line;
import io.eluate.run.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The facts of one evaluation, by owner. An owner that is here has exactly the facts filed under it. */
final class Docket {
    private final Method method;
    private final Line line;
    private final Map<String, List<Fact>> facts = new LinkedHashMap<>();

    Docket(Method method, Line line) {
        this.method = method;
        this.line = line;
    }

    static String owner(Subject subject) {
        return subject.kind().code() + ":" + subject.name();
    }

    /** Whatever the owner had is withdrawn, unless it is filed again. */
    void reopen(String owner) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>());
    }

    void file(String owner, Content content) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>()).add(Fact.of(line, method.hash(), content));
    }

    void file(String owner, Finding finding) {
        if (finding.severity() != null) {
            file(owner, method.wording().alert(finding, finding.severity()));
        }
    }

    Map<String, List<Fact>> facts() {
        return facts;
    }
}
