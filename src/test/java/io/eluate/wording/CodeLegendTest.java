package io.eluate.wording;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CodeLegendTest {
    private static final Path MANUAL = Path.of("docs/analyst/codes.md");

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyCodeHasWholeSentencesInItsLanguage(Language language) {
        assertThat(entries(language)).allSatisfy(entry -> {
            assertThat(entry.name()).isNotBlank();
            for (CodeLegend.Text text : List.of(entry.meaning(), entry.advice())) {
                assertThat(text.markdown()).matches("\\p{Lu}[^{}|]+\\.").doesNotContain("''");
                assertThat(text.parts().size()).as("backticks in pairs").isOdd();
                assertThat(text.markdown().matches("(?s)\\p{IsCyrillic}.*"))
                        .as(text.markdown())
                        .isEqualTo(language == Language.RU);
            }
        });
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void noWordsAreKeptForACodeThatIsGone(Language language) {
        assertThat(ResourceBundle.getBundle("wording.codes", language.locale()).keySet().stream()
                        .filter(key -> key.startsWith("advice.")))
                .containsExactlyInAnyOrderElementsOf(
                        Lists.transform(entries(language), entry -> "advice." + entry.anchor()));
    }

    @Test
    void theAdviceOfResultsAndAlertsIsQuotedIntoTheSentence() {
        assertThat(entries(Language.EN))
                .filteredOn(entry -> entry.anchor().equals("reason-damaged-peak"))
                .singleElement()
                .extracting(entry -> entry.advice().markdown())
                .asString()
                .contains("If it is negative, check the detector's polarity");
    }

    @Test
    void theManualHasWhatTheConsoleShows() throws IOException {
        String page = markdown(new CodeLegend(Language.EN));
        if (Boolean.getBoolean("write.codes")) {
            Files.writeString(MANUAL, page);
        }
        assertThat(MANUAL)
                .as("./mvnw test -Dtest=CodeLegendTest -Dwrite.codes writes it anew")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(page);
    }

    private static List<CodeLegend.Entry> entries(Language language) {
        return new CodeLegend(language)
                .sections().stream().flatMap(it -> it.entries().stream()).toList();
    }

    private static String markdown(CodeLegend legend) {
        var page = new StringBuilder("""
                <!-- Written from wording/codes_en.properties by ./mvnw test -Dtest=CodeLegendTest -Dwrite.codes -->
                # %s

                %s
                The console has this page at `/codes`, in English and Russian. [Guards](guards.md) and [Control checks](controls.md) give the limits, and the [glossary](../glossary.md) explains the terms.

                """.formatted(legend.title(), legend.lead()));
        page.append(legend.sections().stream()
                .map(section -> "[%s](#%s)".formatted(section.title(), section.anchor()))
                .collect(Collectors.joining(" · ", "", "\n")));
        for (CodeLegend.Section section : legend.sections()) {
            page.append("""

                    ## <a id="%s"></a>%s

                    %s

                    | Code | %s | What to do |
                    | --- | --- | --- |
                    """.formatted(
                            section.anchor(), section.title(), section.about().markdown(), legend.meaningHeading()));
            section.entries().forEach(entry -> page.append(row(entry)));
        }
        return page.toString();
    }

    private static String row(CodeLegend.Entry entry) {
        return "| <a id=\"%s\"></a>`%s`%s | %s%s | %s |\n"
                .formatted(
                        entry.anchor(),
                        entry.code(),
                        entry.name().equalsIgnoreCase(entry.code().replace('-', ' ')) ? "" : "<br>" + entry.name(),
                        entry.status() == null ? "" : "**" + entry.status().code() + ":** ",
                        entry.meaning().markdown(),
                        entry.advice().markdown().replace("\n", "<br>"));
    }
}
