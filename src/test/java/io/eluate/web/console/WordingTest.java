package io.eluate.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.audit.AuditAction;
import io.eluate.audit.Via;
import io.eluate.fact.Calibration;
import io.eluate.fact.Conformity;
import io.eluate.fact.DecisionRule;
import io.eluate.fact.Determination;
import io.eluate.fact.Difference;
import io.eluate.fact.Flag;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultReadiness;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import io.eluate.json.Coded;
import io.eluate.line.LineState;
import io.eluate.metrology.ChartRule;
import io.eluate.release.Concern;
import io.eluate.release.ReportState;
import io.eluate.review.RefusedException;
import io.eluate.run.Provenance;
import io.eluate.run.Role;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
    private static final Pattern CALL = Pattern.compile("\\.(?:say|fill)\\(\\s*['\"]([^'\"]+)['\"]\\s*[,)]");
    /** A key that is chosen first and said later. */
    private static final Pattern CHOSEN = Pattern.compile("\"((?:todo|step|enter|run|due|age|recompute)\\.[a-z.-]+)\"");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alerts",
                "codes",
                "console",
                "login",
                "performance",
                "report",
                "review",
                "selftest",
                "sheet",
                "terms"
            })
    void bothLanguagesHaveTheSameKeys(String bundle) throws IOException {
        assertThat(keys(bundle + "_ru")).isNotEmpty().hasSameElementsAs(keys(bundle + "_en"));
    }

    @Test
    void everyKeyThatTheConsoleSaysExists() throws IOException {
        var said = new TreeSet<>(new PageRequest.Frame("", "", "", false, false, null, null).tabs());
        for (String folder : List.of("java/io/eluate/web/console", "resources/templates/console")) {
            try (Stream<Path> files = Files.walk(Path.of("src/main", folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String text = Files.readString(file);
                    Stream.of(CALL, CHOSEN)
                            .flatMap(pattern -> pattern.matcher(text).results())
                            .forEach(match -> said.add(match.group(1)));
                }
            }
        }
        said.removeIf(key -> key.endsWith("."));
        assertThat(said).contains("skip", "not-found", "todo.weigh");
        said.removeAll(keys("console_en"));
        said.removeAll(keys("terms_en"));
        assertThat(said).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyCodeThatIsShownHasItsPhrase(Language language) {
        var words = new Phrases(language, "console");
        assertThat(Stream.<Coded[]>of(
                                Calibration.Omission.Ground.values(),
                                Calibration.Standing.values(),
                                Determination.LeftOut.values(),
                                Flag.values(),
                                LineState.Task.values(),
                                FormNotice.values(),
                                AlertGroup.Progress.values(),
                                Difference.values(),
                                AuditAction.values(),
                                Via.values(),
                                ReportState.values(),
                                Conformity.Outcome.values(),
                                JudgedLimit.Undecided.values(),
                                DecisionRule.values(),
                                Provenance.Source.values(),
                                ResultReadiness.values(),
                                Reason.values(),
                                Role.values(),
                                Rule.values(),
                                Severity.values(),
                                ChartRule.values(),
                                Status.values())
                        .flatMap(Arrays::stream))
                .allSatisfy(code -> assertThat(words.of(code)).isNotBlank());
    }

    @Test
    void everyRuleHasItsHeadlineAndEveryMendingItsSentence() {
        var words = new Phrases(Language.EN, "console");

        assertThat(Rule.values())
                .allSatisfy(rule ->
                        assertThat(words.fill("headline." + rule.code(), "r7")).contains("r7"));
        assertThat(Mending.Kind.values())
                .allSatisfy(
                        kind -> assertThat(new Mending(kind, "r7").text(words)).contains("r7"));
    }

    private static Set<String> keys(String file) throws IOException {
        var phrases = new Properties();
        try (var text = Files.newBufferedReader(Path.of("src/main/resources/wording", file + ".properties"))) {
            phrases.load(text);
        }
        return phrases.stringPropertyNames();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyConcernAndRefusalHasItsSentence(Language language) {
        var words = new Phrases(language, "review");
        assertThat(Concern.Kind.values())
                .allSatisfy(kind -> assertThat(words.fill("concern." + kind.code(), 1, 2, 3, 4))
                        .doesNotContain("{"));
        assertThat(RefusedException.Refusal.values())
                .allSatisfy(refusal -> assertThat(new RefusedException(refusal, 1, 2, 3).message(language))
                        .doesNotContain("{"));
    }
}
