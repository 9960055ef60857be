package io.eluate.method.catalog;

import static io.eluate.method.catalog.Laboratory.EXAMPLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.method.Method;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files a catalog reads, and how it lists what is wrong with them. */
class MethodCatalogTest {
    @TempDir
    private Path folder;

    @Test
    void hiddenFilesAndThoseOfOtherKindsArePassedOver() {
        write("caffeine.YML", EXAMPLE);
        List.of("._caffeine.yaml", "~caffeine.yaml", "notes.txt").forEach(name -> write(name, "no method"));

        assertThat(ownMethods().methods()).map(Method::id).hasSize(6).endsWith("example-caffeine");
    }

    @Test
    void mistakesAreCountedAndSortedByFileAndLine() {
        write("b.yaml.txt", EXAMPLE);
        write("a.yaml", EXAMPLE.replace("minR2: 0.999", "minR2: 2").replace("limit: 5", "limit: 0"));

        assertThatThrownBy(this::ownMethods).hasMessage("""
                        3 mistakes to put right:
                          %1$s:6: calibration.minR2 cannot be above 1
                          %1$s:16: stability.limit is '0'; expected a number above zero, with no unit
                          %2$s: ends in .txt; rename it to end in .yaml""", folder.resolve("a.yaml"), folder.resolve("b.yaml.txt"));
    }

    @Test
    void twoIdsThatWouldShareATopicAreRefused() {
        write("a.yaml", EXAMPLE.replace("id: example-caffeine", "id: my.method"));
        write("b.yaml", EXAMPLE.replace("id: example-caffeine", "id: My_Method"));

        assertThatThrownBy(this::ownMethods)
                .hasMessage(
                        "%s:2: id is 'My_Method', which is taken by %s",
                        folder.resolve("b.yaml"), folder.resolve("a.yaml"));
    }

    @Test
    void settingsApplyToASoundMethodButNotToOneWithAMistake() {
        write("a.yaml", EXAMPLE.replace("minR2: 0.999", "minR2: 2"));
        write("b.yaml", EXAMPLE.replace("id: example-caffeine", "id: sound"));
        Path settings = write("settings", "methods: {example-caffeine: {}, sound: {}}");

        assertThatThrownBy(() -> Laboratory.with(
                        Map.of(MethodCatalog.METHODS, folder.toString(), MethodCatalog.SETTINGS, settings.toString())))
                .hasMessageContainingAll("2 mistakes", "methods.example-caffeine is not a method that could be loaded");
    }

    @Test
    void filesAndFoldersAreReadAsOneFolder() {
        Path file = write("caffeine.yaml", EXAMPLE);

        assertThat(MethodCatalog.ofFiles(List.of(folder, file), null).ownFiles())
                .containsExactly(Map.entry("example-caffeine", file));
    }

    @Test
    void aNamedFileOrFolderThatTheServiceWouldPassOverIsAMistake() {
        Path file = write("caffeine.txt", EXAMPLE);

        assertThatThrownBy(() -> MethodCatalog.ofFiles(List.of(file), null))
                .hasMessageContaining("would be passed over in a folder of methods");
        assertThatThrownBy(() -> MethodCatalog.ofFiles(List.of(folder), null))
                .hasMessageContaining("has no method file");
    }

    @Test
    void aMethodsTextIsReviewedAsItsFileIs() {
        assertThat(MethodCatalog.ofText(EXAMPLE).id()).isEqualTo("example-caffeine");
        assertThatThrownBy(() -> MethodCatalog.ofText(EXAMPLE.replace("minR2: 0.999", "minR2: 2")))
                .hasMessageContaining("minR2 cannot be above 1");
    }

    @Test
    void anIdMustSuitATopicAndBeFree() {
        assertThat(MethodCatalog.faultOfId("my-sugars")).isEmpty();
        assertThat(MethodCatalog.faultOfId("my sugars")).get().asString().startsWith("is 'my sugars'; expected");
        assertThat(MethodCatalog.faultOfId("GOST-34229")).get().asString().endsWith("taken by a built-in method");
    }

    @Test
    void aPathThatLeadsToNoFolderOrFileSaysWhy() {
        Path file = write("caffeine.yaml", EXAMPLE);

        assertThatThrownBy(() -> Laboratory.with(MethodCatalog.METHODS, file))
                .hasMessageEndingWith("cannot be read: it is a file; name the folder that holds it");
        assertThatThrownBy(() -> Laboratory.with(MethodCatalog.SETTINGS, folder.resolve("gone.yaml")))
                .hasMessageEndingWith("gone.yaml: cannot be read: it does not exist");
        assertThatThrownBy(() -> Laboratory.with(Map.of(MethodCatalog.METHODS, "a\0b")))
                .hasMessageStartingWith("eluate.methods: is not a path");
    }

    @Test
    void aFileMayHoldOneMebibyte() {
        String full = EXAMPLE + "\n".repeat((1 << 20) - EXAMPLE.getBytes(UTF_8).length);
        assertThat(Laboratory.withMethod(folder, full).method("example-caffeine"))
                .isPresent();

        assertThatThrownBy(() -> Laboratory.withMethod(folder, full + "\n"))
                .hasMessageEndingWith("own.yaml: is over 1 MiB, too large for a method or settings");
    }

    @Test
    void brokenYamlIsPlacedWhereItEndsAndWhereItBegan() {
        assertThatThrownBy(() -> Laboratory.withMethod(folder, "id: a\ntitle: [b,\n  c\nstandard: d\n"))
                .hasMessageContainingAll(
                        "own.yaml:4: is not valid YAML: ", "(while parsing a flow sequence from line 2)");
        assertThatThrownBy(() -> Laboratory.withMethod(folder, "id: a\u0001"))
                .hasMessageContaining("own.yaml: is not valid YAML: special characters are not allowed");
    }

    @Test
    void aBlockMayBeReferredToAHundredTimes() {
        String instruments =
                IntStream.range(0, 100).mapToObj(", hplc-%d: *usual"::formatted).reduce("", String::concat);
        Path settings = write(
                "settings.yaml", "instruments: {first: &usual {gost-34229: {stabilityLimit: 8}}" + instruments + "}");

        assertThat(Laboratory.with(MethodCatalog.SETTINGS, settings).definitions())
                .hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE, \uFEFFметоды: {}", "UTF-16BE, \uFEFFметоды: {}", "UTF-16BE, 'a: {}\nметоды: {}'"})
    void utf16IsKnownByItsMarkOrItsZeros(Charset charset, String yaml) {
        Path settings = Laboratory.write(folder.resolve("settings.yaml"), yaml.getBytes(charset));

        assertThatThrownBy(() -> Laboratory.with(MethodCatalog.SETTINGS, settings))
                .hasMessageContaining("методы is not a key here");
    }

    @Test
    void aFileThatStartsInACodePageIsNotGuessedAt() {
        Path settings = Laboratory.write(
                folder.resolve("settings.yaml"), "методы: {}".getBytes(Charset.forName("windows-1251")));

        assertThatThrownBy(() -> Laboratory.with(MethodCatalog.SETTINGS, settings))
                .hasMessageContaining(":1: is not UTF-8");
    }

    private Path write(String name, String text) {
        return Laboratory.write(folder.resolve(name), text.getBytes(UTF_8));
    }

    private MethodCatalog ownMethods() {
        return Laboratory.with(MethodCatalog.METHODS, folder);
    }
}
