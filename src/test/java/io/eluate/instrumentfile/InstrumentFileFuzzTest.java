package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.signal.IntegrationSettings;
import io.eluate.signal.Integrator;
import io.eluate.signal.Trace;
import io.eluate.testing.AgilentSignal;
import io.eluate.testing.Lcd;
import io.eluate.testing.NativeFiles;
import io.eluate.testing.SequenceExports;
import io.eluate.testing.Shared;
import io.eluate.testing.Xls;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.TestFactory;

/** A damaged file gives a refusal or a sound reading. {@code -Dfuzz.times=100 -Dfuzz.seed=2} tries more, and others. */
class InstrumentFileFuzzTest {
    private static final int TIMES = Integer.getInteger("fuzz.times", 1);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final Duration HANG = Duration.ofSeconds(30);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @TestFactory
    Stream<DynamicTest> simulatedFiles() throws IOException {
        String signal = "Time (min);Signal (mAU)\n0,0;1\n0,1;2,5\n0,2;9\n0,3;2\n0,4;1\n";
        String table = "Results\n\nName,RT (min),Area,Height\nglucose,8.5,\"1,234.5\",50\nfructose,9.5,99.5,n.a.\n";
        Stream<Named<byte[]>> seeds = Stream.of(
                Named.of("ANDI", NetcdfFile.andi().bytes()),
                Named.of("ANDI with records", NetcdfFile.andi().layout(2, true).bytes()),
                Named.of("ASM", AsmTest.FILE.getBytes(UTF_8)),
                Named.of("Shimadzu", VendorTextTest.SHIMADZU.getBytes(UTF_8)),
                Named.of("Chromeleon", VendorTextTest.CHROMELEON.getBytes(UTF_8)),
                Named.of("ChemStation", VendorTextTest.CHEMSTATION.getBytes(UTF_8)),
                Named.of(
                        "Waters",
                        "\"SampleName\"\t\"Channel\"\r\"Juice 7\"\t\"RI\"\r0\t1\r0.1\t5\r0.2\t1\r".getBytes(UTF_8)),
                Named.of(
                        "XLSX",
                        TextFiles.workbook("Name|RT|Area\nglucose|8.5|1234.5", "Time|Signal\n0|1\n0.1|5\n0.2|1")),
                Named.of(
                        "XLS",
                        Xls.of(
                                "A\nSample:|J-1|@2026-03-02T10:00\nName|RT|Area\nglucose|8.5|=1000+234.5",
                                "B\nSample:|J-2\nName|RT|Area\n=\"glu\"&\"cose\"|8.5|99")),
                Named.of("OpenLab's sequence", SequenceExports.OPENLAB.getBytes(UTF_8)),
                Named.of("LabSolutions' ASCIIData", SequenceExports.LABSOLUTIONS.getBytes(UTF_8)),
                Named.of("Agilent 30", new AgilentSignal(30).bytes()),
                Named.of("Agilent 81", new AgilentSignal(81).bytes()),
                Named.of("Agilent 130", new AgilentSignal(130).bytes()),
                Named.of("Agilent 179", new AgilentSignal(179).bytes()),
                Named.of("Agilent 181", new AgilentSignal(181).bytes()),
                Named.of("Agilent .D", NativeFiles.zip(NativeFiles.folder("001.D/"))),
                Named.of("Shimadzu .lcd", new Lcd().bytes()),
                Named.of("TotalChrom", PrintedReportTest.TOTALCHROM.getBytes(UTF_8)),
                Named.of("Empower", PrintedReportTest.EMPOWER.getBytes(UTF_8)),
                Named.of("OpenLab", PrintedReportTest.OPENLAB.getBytes(UTF_8)),
                Named.of("CSV signal", signal.getBytes(UTF_8)),
                Named.of("CSV peaks", table.getBytes(UTF_8)),
                Named.of("CSV peaks in UTF-16", table.getBytes(UTF_16)));
        return DynamicTest.stream(seeds, file -> {
            assertSound(InstrumentFiles.readAll(file, FileLimits.DEFAULT));
            fuzz(file);
        });
    }

    @TestFactory
    Stream<DynamicTest> realFiles() throws IOException {
        return filesIn(Shared.path("instrument-files"));
    }

    @TestFactory
    Stream<DynamicTest> realNativeFiles() throws IOException {
        assumeTrue(TIMES > 1, "only in a longer fuzzing, since the simulated files have these formats too");
        return filesIn(Shared.path("native-files"));
    }

    private static Stream<DynamicTest> filesIn(Path folder) throws IOException {
        // Deeper folders hold series of files that are alike.
        Stream<Named<Path>> seeds;
        try (Stream<Path> files = Files.walk(folder, 2)) {
            seeds = files
                    .filter(file ->
                            Files.isRegularFile(file) && !file.getParent().equals(folder))
                    .sorted()
                    .map(file -> Named.of(folder.relativize(file).toString(), file))
                    .toList()
                    .stream();
        }
        return DynamicTest.stream(seeds, file -> fuzz(Files.readAllBytes(file)));
    }

    private static void fuzz(byte[] original) throws IOException {
        var random = new Random(SEED * 31 + original.length);
        int rounds = TIMES * Math.max(4, Math.min(300, 200_000 / original.length));
        for (int round = 0; round < rounds; round++) {
            byte[] file = Mutations.of(original, random);
            try {
                Assertions.assertTimeoutPreemptively(HANG, () -> read(file));
            } catch (AssertionError | RuntimeException | VirtualMachineError e) {
                Path kept = Files.write(Path.of("target", "fuzz-" + original.length + "-" + round), file);
                throw new AssertionError(kept + ": " + e, e);
            }
        }
    }

    private static void read(byte[] file) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        try {
            assertSound(InstrumentFiles.readAll(file, FileLimits.DEFAULT));
        } catch (UnreadableFileException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
        // Garbage counts too, and so does loading a reader's classes.
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan((64L << 20) + 1000L * file.length);
    }

    private static void assertSound(InstrumentFile export) {
        assertThat(export.channels()).isNotEmpty().extracting(Channel::name).doesNotHaveDuplicates();
        for (Channel channel : export.channels()) {
            assertFinite(channel.wavelengthNm());
            Trace trace = channel.trace();
            if (trace != null) {
                assertThat(trace.stepMin()).isPositive();
                assertFinite(trace.startMin(), trace.minutesAt(trace.values().length));
                assertThat(Arrays.stream(trace.values()).allMatch(Double::isFinite))
                        .isTrue();
                Integrator.integrate(trace, IntegrationSettings.AUTOMATIC)
                        .forEach(peak -> assertFinite(peak.retentionMin(), peak.area(), peak.height()));
            }
            if (channel.peaks() != null) {
                channel.peaks().forEach(InstrumentFileFuzzTest::assertSound);
            }
        }
    }

    private static void assertSound(TablePeak peak) {
        assertThat(peak.name() != null || peak.retentionMin() != null).isTrue();
        assertFinite(peak.retentionMin(), peak.area(), peak.height(), peak.startMin(), peak.endMin());
        assertFinite(peak.widthHalfMin(), peak.widthBaseMin(), peak.leftTenthMin(), peak.rightTenthMin());
    }

    private static void assertFinite(Double... figures) {
        assertThat(Arrays.stream(figures).filter(Objects::nonNull)).allMatch(Double::isFinite);
    }
}
