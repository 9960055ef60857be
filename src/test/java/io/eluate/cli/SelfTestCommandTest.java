package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.testing.Bench;
import io.eluate.testing.PdfText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SelfTestCommandTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-02T09:30:15Z"), ZoneOffset.UTC);
    private static final String RECORD = "selftest-20260302T093015Z-en.pdf";

    private final StringWriter out = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void writesARecordToSign() throws IOException {
        assertThat(run(Bench.BUILT_IN, "--folder", folder.resolve("validation").toString()))
                .isZero();

        assertThat(out.toString()).contains("GOST R 53766-2009: 11 of 11 figures agree", "Passed.", RECORD);
        assertThat(text("validation/" + RECORD))
                .contains(
                        "Self-test record",
                        "20260302T093015Z",
                        "Eluate " + Main.Version.number(),
                        System.getProperty("java.runtime.version"),
                        System.getProperty("os.name"))
                .contains(Lists.transform(Bench.BUILT_IN.methods(), Method::hash))
                .contains(
                        "8 result, fructose 63.36 g/L 63.36 g/L agrees", "None differs.", "does not cover", "Signature")
                .doesNotContain("DIFFERS");
    }

    @Test
    void writesItInRussian() throws IOException {
        assertThat(run(Bench.BUILT_IN, "--folder", folder.toString(), "--language", "ru"))
                .isZero();

        assertThat(text(RECORD.replace("-en", "-ru")))
                .contains(
                        "Протокол самопроверки",
                        "результат, фруктоза 63,36 г/дм³ 63,36 г/дм³ совпадает",
                        "Расхождений нет.");
    }

    @Test
    void failsWhereOneConstantIsWrong() throws IOException {
        MethodCatalog wrong = io.eluate.testing.Settings.of("gost-34229", "analytes: {E110: {absorptivity: 22000}}");

        assertThat(run(wrong, "--folder", folder.toString())).isEqualTo(1);

        // 143.998 × 22200 / 22000 is 145.307.
        assertThat(out.toString()).contains("expected 144.0 mg/kg, found 145.3 mg/kg", "FAILED.");
        assertThat(text(RECORD))
                .contains("144.0 mg/kg 145.3 mg/kg DIFFERS", "FAILED.")
                .doesNotContain("Passed");
    }

    @Test
    void keepsAnEarlierRecordOfTheSameName() throws IOException {
        Path earlier = Files.writeString(folder.resolve(RECORD), "signed");

        assertThat(run(Bench.BUILT_IN, "--folder", folder.toString())).isZero();

        assertThat(earlier).hasContent("signed");
        assertThat(text(RECORD.replace(".pdf", "-2.pdf"))).contains("Passed.");
    }

    @Test
    void aMistakeIsNotTakenForADifference() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThat(run(Bench.BUILT_IN, "--folder", file.toString())).isEqualTo(2);
        assertThat(run(Bench.BUILT_IN, "--language", "de")).isEqualTo(2);

        assertThat(out.toString().lines())
                .containsExactly(
                        "selftest: --folder " + file + " is not a folder",
                        "selftest: eluate.language: 'de' is neither en nor ru");
    }

    private int run(MethodCatalog methods, String... flags) {
        return new CommandLine(new SelfTestCommand(() -> methods, CLOCK))
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(out))
                .execute(flags);
    }

    private String text(String record) throws IOException {
        return String.join(" ", PdfText.pages(Files.readAllBytes(folder.resolve(record))));
    }
}
