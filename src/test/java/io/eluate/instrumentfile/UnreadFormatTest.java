package io.eluate.instrumentfile;

import static io.eluate.testing.NativeFiles.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.testing.AgilentSignal;
import io.eluate.testing.Lcd;
import io.eluate.wording.Language;
import io.eluate.wording.ProblemWording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnreadFormatTest {
    @TestFactory
    Stream<DynamicTest> theContentNamesTheFormat() throws IOException {
        byte[] signal = new AgilentSignal(179).bytes();
        Stream<Named<byte[]>> files = Stream.of(
                Named.of("(.uv)", new AgilentSignal(131).bytes()),
                Named.of("(.uv)", new AgilentSignal(31).bytes()),
                Named.of("(.ms", new AgilentSignal(2).bytes()),
                Named.of("version 8,", new AgilentSignal(8).bytes()),
                Named.of("version 182,", new AgilentSignal(182).bytes()),
                Named.of("OpenLab CDS", zip(Map.of("injection.acmd", new byte[9], "3f2a.CH", signal))),
                Named.of("MassHunter", zip(Map.of("001.d/AcqData/MSScan.bin", new byte[9]))),
                Named.of(
                        "(.gcd)",
                        new Lcd()
                                .with("GC Raw Data/Status", none -> new byte[9])
                                .bytes()),
                Named.of(
                        "(.gcd)",
                        new Lcd()
                                .with(Lcd.TRACES, all -> "<DII><DSID>GC.1.1.DET.1</DSID></DII>".getBytes(UTF_8))
                                .bytes()),
                Named.of(
                        "JCAMP-DX", "##TITLE=J-1\n##JCAMP-DX=4.24\n##XYDATA=(XY..XY)\n0,1\n1,5\n2,1\n".getBytes(UTF_8)),
                Named.of("mzML", "<?xml version=\"1.0\"?>\n<indexedmzML xmlns=\"x\"><mzML>".getBytes(UTF_8)),
                Named.of(
                        "AnIML",
                        "<?xml version=\"1.0\"?>\n<a:AnIML version=\"0.90\"/>".getBytes(StandardCharsets.UTF_16)));
        return files.map(file -> DynamicTest.dynamicTest(
                file.getName(), () -> assertNamed(refusal("export", file.getPayload()), file.getName())));
    }

    @ParameterizedTest
    @CsvSource({"DAD1.UV, (.uv)", "a.dx, OpenLab CDS or in JCAMP-DX", "a.gcd, (.gcd)", "a.mzML, mzML", "a.animl, AnIML"
    })
    void theExtensionNamesItWhereTheContentDoesNot(String name, String format) {
        assertNamed(refusal(name, new byte[99]), format);
    }

    @Test
    void theContentPrevailsOverTheExtension() {
        assertThat(refusal("a.dx", "##TITLE=J-1\n".getBytes(UTF_8))).hasMessageStartingWith("is JCAMP-DX");
    }

    private static void assertNamed(UnreadableFileException refusal, String format) {
        assertThat(refusal.getMessage())
                .contains(format)
                .containsIgnoringCase("export")
                .doesNotContain("corrupt");
        assertThat(new ProblemWording(Language.RU).text(refusal.phrase()))
                .containsAnyOf("экспорт", "Export")
                .doesNotContain("поврежд");
    }

    private static UnreadableFileException refusal(String name, byte[] file) {
        return UnreadFormat.explain(
                name, Assertions.assertThrows(UnreadableFileException.class, () -> TextFiles.read(file)));
    }
}
