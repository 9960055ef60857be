package io.eluate.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import io.eluate.fact.Unit;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.wording.Language;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples give their figures, and the manual's page shows the same runs and figures. */
class WorkedExamplesTest {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();
    private static final SelfTest TEST = SelfTest.run(CATALOG);
    private static final String FIGURES = "| Clause | Figure | Worked out | Value |";

    static List<SelfTestWording.Section> sections() {
        return new SelfTestWording(TEST, Language.EN).sections();
    }

    @Test
    void everyFigureAgrees() {
        assertThat(TEST.examples())
                .hasSize(5)
                .allMatch(example -> !example.figures().isEmpty());
        assertThat(TEST.figures()).allMatch(ComparedFigure::agrees);
    }

    @Test
    void noFigureAgreesWithoutItsRuns() {
        for (Method method : CATALOG.methods()) {
            var noRuns = new WorkedExample(
                    method, List.of(), WorkedExample.of(method).figures());

            assertThat(noRuns.compare(CATALOG)).noneMatch(ComparedFigure::agrees);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            SLOPE,       3.80, 3.8049, g/L,  true
            SLOPE,       3.80, 3.805,  g/L,  false
            RESULT,      3.80, 3.80,   g/L,  true
            RESULT,      3.80, 3.80,   g/kg, false
            RESULT,      3.80, 3.801,  g/L,  false
            UNCERTAINTY, 3.80, 3.8,    g/L,  false
            """)
    void onlyAWorkingFigureIsRoundedBeforeItIsCompared(
            Quantity quantity, BigDecimal expected, BigDecimal found, String unit, boolean agrees) {
        var figure = new Figure("8", quantity, "fructose", null, new Reading.Amount(expected, new Unit("g/L")));

        assertThat(ComparedFigure.of(figure, new Reading.Amount(found, new Unit(unit)))
                        .agrees())
                .isEqualTo(agrees);
    }

    @ParameterizedTest
    @MethodSource("sections")
    void thePageHasTheSameFigures(SelfTestWording.Section section) throws IOException {
        List<List<String>> onThePage = paragraphs(section.standard())
                .filter(paragraph -> paragraph.startsWith(FIGURES))
                .flatMap(table -> table.lines().skip(2))
                .map(Splitter.on('|').trimResults()::splitToList)
                .map(cells -> List.of(cells.get(1), cells.get(2), cells.get(4)))
                .toList();

        assertThat(onThePage)
                .containsExactlyElementsOf(
                        Lists.transform(section.rows(), row -> List.of(row.clause(), row.figure(), row.expected())));
    }

    @Test
    void thePageGivesEveryMeasurementOfTheRuns() throws IOException {
        var measurement = Pattern.compile("\"(?:\\w*[aA]rea|\\w+Ml|\\w+G|absorbance)\": ([\\d.]+)");
        for (Method method : CATALOG.methods()) {
            List<String> given = paragraphs(method.standard().en())
                    .filter(paragraph -> !paragraph.startsWith(FIGURES))
                    .flatMap(Pattern.compile("[ ,]|\\.?$|\\.\\s")::splitAsStream)
                    .toList();
            List<String> measured = WorkedExample.of(method).runs().stream()
                    .flatMap(run -> measurement.matcher(run).results())
                    .map(match -> match.group(1))
                    .toList();

            assertThat(given).as(method.id()).containsAll(measured);
        }
    }

    /** A heading names the standard without its year. */
    private static Stream<String> paragraphs(String standard) throws IOException {
        String heading = ": " + standard.replaceFirst("-\\d{4}$", "") + "\n";
        return Splitter.on("\n## ")
                .splitToStream(String.join("\n", Files.readAllLines(Path.of("docs/quality/worked-examples.md"))))
                .filter(section -> section.contains(heading))
                .flatMap(Splitter.on("\n\n")::splitToStream);
    }
}
