package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of a page of the manual, as something to carry out. */
record ManualSection(String markdown) {
    /** What stands before the first heading of the second level, and then one for each such heading. */
    static List<ManualSection> of(Path page) throws IOException {
        return Splitter.on("\n## ")
                .splitToStream(String.join("\n", Files.readAllLines(page)))
                .map(ManualSection::new)
                .toList();
    }

    /** The lines of its code blocks in that language. */
    List<String> lines(String language) {
        return found("(?s)```" + language + "\n(.*?)```").flatMap(String::lines).toList();
    }

    /** What it has in bold, which is what the reader is told to find on the screen. */
    List<String> boldWords() {
        return found("\\*\\*(.+?)\\*\\*").toList();
    }

    /** Its text blocks are lines of output, in which … stands for anything. */
    void assertPromisedLinesIn(String output) {
        assertThat(lines("text")).isNotEmpty();
        for (String line : lines("text")) {
            String pattern =
                    Splitter.on('…').splitToStream(line).map(Pattern::quote).collect(Collectors.joining(".*"));
            assertThat(output).containsPattern("(?m)^" + pattern + "$");
        }
    }

    private Stream<String> found(String regex) {
        return Pattern.compile(regex).matcher(markdown).results().map(match -> match.group(1));
    }
}
