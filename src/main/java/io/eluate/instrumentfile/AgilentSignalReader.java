package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.signal.Trace;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An Agilent .ch file: a header with its fields at fixed places, and then one signal. */
final class AgilentSignalReader {
    static final String UNTITLED = "Signal";

    /** Where a header has its fields. The later one has its texts in UTF-16. */
    private record Layout(int sample, int operator, int date, int step, int unit, int title, int scale, int data) {
        static final Layout EARLY = new Layout(24, 148, 178, 530, 580, 596, 644, 1024);
        static final Layout LATER = new Layout(858, 1880, 2391, 4122, 4172, 4213, 4732, 6144);
    }

    /** A byte that counts the version's digits, and the digits. */
    private static final Pattern VERSION = Pattern.compile("\1\\d|\2\\d{2}|\3\\d{3}");

    private static final int FIRST_TIME = 282;
    private static final int LAST_TIME = 286;
    private static final int LARGEST_COUNT = 290;

    private final ByteBuffer file;
    private final Layout layout;
    private final AgilentCounts coding;

    private AgilentSignalReader(byte[] bytes, Layout layout, AgilentCounts coding) {
        this.file = ByteBuffer.wrap(bytes);
        this.layout = layout;
        this.coding = coding;
    }

    /** Whether it begins as any of ChemStation's data files does, whatever its version. */
    static boolean recognises(byte[] bytes) {
        return !version(bytes).isEmpty();
    }

    static InstrumentFile read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        String version = version(bytes);
        AgilentCounts coding = switch (version) {
            case "30", "130" -> AgilentCounts.STEPS;
            case "81", "181" -> AgilentCounts.STEPS_OF_STEPS;
            case "179" -> AgilentCounts.FLOATS;
            case "31", "131" -> throw UnreadFormat.AGILENT_SPECTRA.refusal();
            case "2" -> throw UnreadFormat.AGILENT_MASS_SPECTRA.refusal();
            case "" ->
                throw new UnreadableFileException(
                        bytes.length == 0 ? FileProblem.EMPTY_FILE : FileProblem.NO_AGILENT_SIGNAL);
            default -> throw new UnreadableFileException(FileProblem.AGILENT_VERSION, version);
        };
        Layout layout = version.length() == 2 ? Layout.EARLY : Layout.LATER;
        if (bytes.length < layout.data()) {
            throw new UnreadableFileException(FileProblem.CUT_IN_HEADER, bytes.length);
        }
        return new AgilentSignalReader(bytes, layout, coding).instrumentFile(limits);
    }

    private static String version(byte[] bytes) {
        Matcher version = VERSION.matcher(new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1));
        return version.lookingAt() ? version.group().substring(1) : "";
    }

    private InstrumentFile instrumentFile(FileLimits limits) throws UnreadableFileException {
        double[] counts = coding.decode(file.duplicate().position(layout.data()), limits);
        checkWhole(counts);
        String title = text(layout.title());
        var channel = new Channel(
                requireNonNullElse(title, UNTITLED),
                ColumnHeading.wavelength(title),
                trace(counts),
                null,
                null,
                Detectors.of(title));
        return new InstrumentFile(
                "agilent-ch",
                new Header(text(layout.sample()), AgilentDates.iso(text(layout.date())), text(layout.operator())),
                List.of(channel),
                file.getDouble(layout.scale() - Double.BYTES) == 0
                        ? List.of()
                        : List.of(
                                "seems to state an offset for its signal, which is not applied; no area depends on it"));
    }

    /**
     * The points are spread between the header's two times, so a file that was read short would have every peak late. The
     * header gives the step as a fraction of a second, which is trusted if it divides the run evenly.
     */
    private void checkWhole(double[] counts) throws UnreadableFileException {
        double stepMs = 1000.0 * file.getChar(layout.step()) / file.getChar(layout.step() + Character.BYTES);
        double steps = (figure(LAST_TIME) - figure(FIRST_TIME)) / stepMs;
        double rounding = coding == AgilentCounts.STEPS ? 1 : 2 * Math.ulp((float) figure(LAST_TIME));
        if (steps >= 1 && Math.abs(steps - Math.rint(steps)) * stepMs <= rounding) {
            // The span of versions 81 and 181 is one step longer than their points need.
            long expected = Math.round(steps) + (coding == AgilentCounts.STEPS_OF_STEPS ? 0 : 1);
            if (counts.length < expected) {
                throw new UnreadableFileException(FileProblem.TOO_FEW_POINTS, counts.length, expected);
            }
        } else if (coding == AgilentCounts.FLOATS) {
            double largest = figure(LARGEST_COUNT);
            if (largest > 0 && Arrays.stream(counts).allMatch(count -> count < 0.999 * largest)) {
                throw new UnreadableFileException(FileProblem.LARGEST_POINT_MISSING);
            }
        }
    }

    private Trace trace(double[] counts) throws UnreadableFileException {
        double scale = file.getDouble(layout.scale());
        double first = figure(FIRST_TIME) / 60_000;
        double span = figure(LAST_TIME) / 60_000 - first;
        if (scale == 0) {
            throw new UnreadableFileException(FileProblem.NO_SIGNAL_SCALE);
        }
        Arrays.setAll(counts, i -> counts[i] * scale);
        return Resampler.spaced(first, span / (counts.length - 1), counts, text(layout.unit()));
    }

    private double figure(int at) {
        return coding == AgilentCounts.STEPS ? (double) file.getInt(at) : (double) file.getFloat(at);
    }

    private @Nullable String text(int at) {
        boolean wide = layout.equals(Layout.LATER);
        int length = Byte.toUnsignedInt(file.get(at)) * (wide ? 2 : 1);
        byte[] bytes = Arrays.copyOfRange(file.array(), at + 1, at + 1 + length);
        String text = wide ? new String(bytes, UTF_16LE) : TextDecoding.field(bytes);
        return Strings.emptyToNull(text.split("\0", 2)[0].strip());
    }
}
