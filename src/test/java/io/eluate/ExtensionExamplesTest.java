package io.eluate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each example on the page about adding a reader or a procedure is taken from a source file that the page links to. */
class ExtensionExamplesTest {
    private static final Path PAGE = Path.of("docs/developer/procedures.md");

    @Test
    void theExamplesAreTheCode() throws IOException {
        String page = Files.readString(PAGE);
        var sources = new StringBuilder();
        for (String link : found("]\\((\\S+\\.java)\\)", page)) {
            sources.append(Files.readString(PAGE.resolveSibling(link)));
        }
        String code = CharMatcher.whitespace().removeFrom(sources);

        assertThat(found("(?s)```(?:java|yaml|text)\\R(.*?)```", page))
                .isNotEmpty()
                .allMatch(example -> code.contains(CharMatcher.whitespace().removeFrom(example)));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
