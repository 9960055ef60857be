package io.eluate.method.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML as editors save it. Values stay as typed, so that clause 7.10 is not 7.1 and an alias NO is not false. */
public final class YamlFile {
    private static final int LARGEST = 1 << 20;
    private static final Pattern TAB_INDENT = Pattern.compile("(?m)^ *\\t[ \\t]*+[^#\\s]");

    private YamlFile() {}

    public static Optional<YamlKey> read(Path file, Mistakes mistakes) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return parse(file.toString(), bytes.readNBytes(LARGEST + 1), mistakes);
        } catch (IOException e) {
            mistakes.cannotRead(file, e);
            return Optional.empty();
        }
    }

    public static Optional<YamlKey> parse(String name, byte[] bytes, Mistakes mistakes) {
        if (bytes.length > LARGEST) {
            mistakes.add(name, 0, "is over 1 MiB, too large for a method or settings");
            return Optional.empty();
        }
        String text = new String(bytes, charset(bytes)).replace("\uFEFF", "").replaceAll("\r+\n|\r", "\n");
        // A code page is never guessed: a wrong guess would rename analytes.
        int garbled = text.indexOf('\uFFFD');
        if (garbled >= 0) {
            mistakes.add(name, lineAt(text, garbled), "is not UTF-8 (windows-1251, perhaps); save the file as UTF-8");
        }
        Matcher tab = TAB_INDENT.matcher(text);
        if (tab.find()) {
            mistakes.add(name, lineAt(text, tab.start()), "is indented with a tab; YAML needs spaces");
            text = text.replace("\t", "  "); // only so that its other mistakes show too
        }
        String plain = CharMatcher.anyOf("\t\u00A0\u202F").replaceFrom(text.replace("\u001A", ""), ' ');
        try {
            return Optional.of(YamlKey.root(name, compose(Normalizer.normalize(plain, Normalizer.Form.NFC)), mistakes));
        } catch (MarkedYAMLException e) {
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (%s from line %d)"
                            .formatted(e.getContext(), e.getContextMark().getLine() + 1);
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            mistakes.add(name, line, "is not valid YAML: " + e.getProblem() + context);
        } catch (YAMLException e) {
            mistakes.add(name, 0, "is not valid YAML: " + e.getMessage());
        }
        return Optional.empty();
    }

    static @Nullable Node compose(String yaml) {
        var options = new LoaderOptions();
        options.setMaxAliasesForCollections(500);
        return new Composer(new ParserImpl(new StreamReader(yaml), options), new Resolver(), options).getSingleNode();
    }

    /** UTF-16 shows by its mark, or by the zero beside the first character. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return UTF_16BE;
        }
        return bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) ? UTF_16LE : UTF_8;
    }

    private static int lineAt(String text, int index) {
        return 1 + CharMatcher.is('\n').countIn(text.substring(0, index));
    }
}
