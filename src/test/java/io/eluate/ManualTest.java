package io.eluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's links to its own files and headings. Links to other sites are not followed. */
class ManualTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern CODE_SPAN = Pattern.compile("`[^`\n]*`");
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*)$");
    private static final Pattern HTML_ANCHOR = Pattern.compile("<a (?:id|name)=\"([^\"]+)\"");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)#\\s]*)(?:#([^)\\s]*))?[^)]*\\)");

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        var pages = new ArrayList<>(List.of(Path.of("README.md")));
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        var broken = new ArrayList<String>();
        for (Path page : pages) {
            brokenLinks(page).forEach(link -> broken.add(page + ": " + link));
        }

        assertThat(pages).hasSizeGreaterThan(1);
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsNoticed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("other.md"), """
                # What `.D` doesn't hold
                ## Шаг 1
                ## Шаг 1
                | <a id="row"></a>A row |
                ```sh
                # comment
                ```
                """);
        Path page = Files.writeString(folder.resolve("page.md"), """
                # Own
                [a](#own) [`b`](other.md#what-d-doesnt-hold) [c](other.md#шаг-1-1) [d](https://lab.example/x) `[e](code)`
                ![f](gone.png "Title") [g](#gone) [h](other.md#comment) [i](other.md#row)
                """);

        assertThat(brokenLinks(page)).containsExactly("gone.png", "#gone", "other.md#comment");
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        var broken = new ArrayList<String>();
        Matcher link = LINK.matcher(CODE_SPAN.matcher(prose(page)).replaceAll(""));
        while (link.find()) {
            String file = link.group(1);
            String anchor = link.group(2);
            Path target = file.isEmpty() ? page : page.resolveSibling(file);
            if (!Files.exists(target)) {
                broken.add(file);
            } else if (anchor != null && !anchors(target).contains(anchor)) {
                broken.add(file + "#" + anchor);
            }
        }
        return broken;
    }

    /** As GitHub makes them: punctuation goes, spaces become hyphens, and a repeated heading gets a number. */
    private static Set<String> anchors(Path page) throws IOException {
        var anchors = new HashSet<String>();
        String prose = prose(page);
        Matcher heading = HEADING.matcher(prose);
        while (heading.find()) {
            String name = heading.group(1)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("<[^>]*>|]\\([^)]*\\)|[^\\p{L}\\p{Nd}_ -]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
        }
        HTML_ANCHOR.matcher(prose).results().forEach(tag -> anchors.add(tag.group(1)));
        return anchors;
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }
}
