package io.eluate.instrumentfile.lcd;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Longs;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.CompoundFile;
import io.eluate.instrumentfile.Detectors;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.UnreadFormat;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.Trace;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data file of LabSolutions 5 for liquid chromatography, read to give what its ASCII export does. */
public final class LcdReader {
    public static final String FORMAT = "shimadzu-lcd";

    private static final String RAW = "LSS Raw Data";
    private static final String PROCESSED = "LSS Data Processing";
    private static final String PROPERTIES = "File Property";
    private static final String SIGNAL = "Chromatogram Ch";
    private static final String TABLE = "PT-";
    private static final Pattern TITLE = Pattern.compile("\\[[^(]*+\\((.+)\\)]");
    private static final Instant FILETIME_ZERO = Instant.parse("1601-01-01T00:00:00Z");
    private static final int MOST_TRACES = 200;

    private final CompoundFile file;
    private final FileLimits limits;
    private final LcdXml properties;
    private final Set<String> unread = new LinkedHashSet<>();
    private final Map<String, Map<Integer, String>> compounds = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    private LcdReader(CompoundFile file, FileLimits limits) throws IOException {
        this.file = file;
        this.limits = limits;
        this.properties = LcdXml.of(file.stream(PROPERTIES));
    }

    /** Null if the compound file is not Shimadzu's, or so damaged that it may be a workbook. */
    public static @Nullable InstrumentFile read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        try (var file = CompoundFile.open(bytes)) {
            if (file.has("GC Raw Data")) {
                throw UnreadFormat.SHIMADZU_GC.refusal();
            }
            if (file.has("GCMS Raw Data")) {
                throw UnreadFormat.SHIMADZU_SPECTRA.refusal();
            }
            if (!file.has(RAW) && !file.has("LC Raw Data") && !file.has(PROPERTIES)) {
                return null;
            }
            if (file.isCutOff()) {
                throw new UnreadableFileException(FileProblem.CUT_LCD);
            }
            return new LcdReader(file, limits).instrumentFile();
        } catch (IOException | RuntimeException e) { // the library has no exception of its own for most damage
            if (Stream.of(RAW, PROPERTIES).anyMatch(name -> Bytes.indexOf(bytes, name.getBytes(UTF_16LE)) >= 0)) {
                throw new UnreadableFileException(FileProblem.CUT_LCD);
            }
            return null;
        }
    }

    private InstrumentFile instrumentFile() throws IOException, UnreadableFileException {
        List<LcdXml> traces = LcdXml.of(file.stream(RAW, "2D Data Item")).all("DII");
        if (traces.stream().anyMatch(trace -> trace.text("DSID").startsWith("GC"))) {
            throw UnreadFormat.SHIMADZU_GC.refusal();
        }
        boolean hasSpectra = hasSpectra();
        if (traces.size() > MOST_TRACES || (traces.isEmpty() && !hasSpectra)) {
            throw unseen(RAW);
        }
        file.names(RAW).stream().filter(name -> name.startsWith(SIGNAL)).forEach(unread::add);
        file.names(PROCESSED).stream().filter(name -> name.startsWith(TABLE)).forEach(unread::add);
        List<Channel> channels = channels(traces);
        if (channels.isEmpty()) {
            throw hasSpectra
                    ? UnreadFormat.SHIMADZU_SPECTRA.refusal()
                    : new UnreadableFileException(FileProblem.LCD_WITHOUT_DATA);
        }
        if (hasSpectra) {
            remarks.add("has diode-array or mass spectra, which are not read; export their channels as ASCII");
        }
        tellOfUnread();
        return new InstrumentFile(FORMAT, header(), channels, remarks);
    }

    private boolean hasSpectra() throws IOException {
        return file.stream("PDA 3D Raw Data", "3D Raw Data").length > 0
                || !file.names("TLM Raw Data").isEmpty()
                || !file.names("QTFL RawData").isEmpty();
    }

    private List<Channel> channels(List<LcdXml> traces) throws IOException, UnreadableFileException {
        byte[] statuses = file.stream(RAW, "Chromatogram Status");
        var channels = new LinkedHashMap<String, Channel>();
        long points = 0;
        for (LcdXml item : traces) {
            if (!item.text("DK").equals("0")) {
                continue; // a pump's pressure, or an oven's temperature
            }
            int number = Integer.parseInt(item.text("CN"));
            Trace trace = trace(number, statuses);
            List<TablePeak> peaks = peaks(item.text("DSID"));
            points += trace == null ? 0 : trace.values().length;
            if (points > limits.points()) {
                throw new UnreadableFileException(FileProblem.SIGNALS_TOO_LONG, limits.points());
            }
            // A detector that is installed but switched off has an empty table.
            if (trace != null || (peaks != null && !peaks.isEmpty())) {
                Channel channel = channel(item, trace, peaks);
                if (channels.put(channel.name(), channel) != null) {
                    throw unseen("2D Data Item");
                }
            }
        }
        return List.copyOf(channels.values());
    }

    /** Named as in the export, so that one choice of channel serves both. */
    private static Channel channel(LcdXml item, @Nullable Trace trace, @Nullable List<TablePeak> peaks) {
        Matcher title = TITLE.matcher(item.text("ATN"));
        String name = title.matches() ? title.group(1) : item.text("DSID");
        String detector = item.text("UDDSN");
        return new Channel(
                name,
                Detectors.wavelength(item.text("ADN")),
                trace,
                peaks,
                null,
                detector.isEmpty() ? Detectors.of(name) : detector);
    }

    private @Nullable Trace trace(int number, byte[] statuses) throws IOException, UnreadableFileException {
        String name = SIGNAL + number;
        byte[] stream = unread.remove(name) ? file.stream(RAW, name) : new byte[0];
        if (stream.length == 0) {
            return null;
        }
        var signal = new LcdSignal(name, stream, statuses, number);
        if (!signal.isOfKnownLayout()) {
            throw unseen(name);
        }
        return signal.trace(limits);
    }

    private @Nullable List<TablePeak> peaks(String channelId) throws IOException, UnreadableFileException {
        String name = TABLE + channelId;
        byte[] stream = unread.remove(name) ? file.stream(PROCESSED, name) : new byte[0];
        if (stream.length == 0) {
            return null;
        }
        if (!LcdPeaks.isOfKnownLayout(stream)) {
            throw unseen(name);
        }
        return LcdPeaks.read(name, stream, compounds(channelId.replaceFirst("\\.CH#\\d++$", "")));
    }

    /** A detector's channels share one table of compounds. */
    private Map<Integer, String> compounds(String detectorId) throws IOException {
        Map<Integer, String> names = compounds.get(detectorId);
        if (names == null) {
            names = new HashMap<>();
            for (LcdXml compound :
                    LcdXml.of(file.stream(PROCESSED, "CT-" + detectorId)).all("COMPTBL")) {
                names.put(Integer.valueOf(compound.text("id_n")), compound.text("name"));
            }
            compounds.put(detectorId, names);
        }
        return names;
    }

    private void tellOfUnread() throws IOException {
        for (String name : unread) {
            boolean isTable = name.startsWith(TABLE);
            byte[] stream = file.stream(isTable ? PROCESSED : RAW, name);
            if (isTable ? LcdPeaks.hasAny(stream) : stream.length > 0) {
                remarks.add("has \"%s\", which is of no detector that it lists, and is not read".formatted(name));
            }
        }
    }

    private Header header() {
        LcdXml sample = properties.first("SampleInfo");
        return new Header(
                        Strings.emptyToNull(sample.text("smpl_name")),
                        acquired(sample),
                        Strings.emptyToNull(sample.text("operator_name")),
                        sample.positive("inj_vol"),
                        sample.positive("dil_factor"),
                        false)
                .withSampleId(Strings.emptyToNull(sample.text("smpl_id")));
    }

    /** In UTC, and in whole seconds as the export has it. The file's own offset leaves out summer time. */
    private static @Nullable String acquired(LcdXml sample) {
        Long high = Longs.tryParse(sample.text("dwHighDateTime"));
        Long low = Longs.tryParse(sample.text("dwLowDateTime"));
        if (high == null || low == null || high <= 0) {
            return null;
        }
        long ticks = high << Integer.SIZE | Integer.toUnsignedLong(low.intValue());
        return FILETIME_ZERO.plusSeconds(ticks / 10_000_000).toString();
    }

    private UnreadableFileException unseen(String part) {
        String version = properties.first("DataFileProperty").text("szVersion");
        return new UnreadableFileException(
                FileProblem.LCD_VERSION,
                version.isEmpty() ? "?" : Ascii.truncate(version, 20, "…"),
                Ascii.truncate(part, 40, "…"));
    }
}
