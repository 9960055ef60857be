package io.eluate.instrumentfile.asm;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.Detectors;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.StatedCondition;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads ASM chromatography, a channel for each measurement. Schemas nest differently, so parts are found by name. */
public final class AsmReader {
    private static final Pattern JSON_OBJECT = Pattern.compile("\\s*+\\{\\s*+(\"|}|$)");
    private static final String MEASUREMENT = "measurement document";
    private static final String PEAKS = "peak list";

    private final List<Channel> channels = new ArrayList<>();
    private final Map<String, Integer> namesTaken = new HashMap<>();

    private AsmReader() {}

    /** Any JSON object, so that one of another kind gets a message of its own. */
    public static boolean recognises(String text) {
        return JSON_OBJECT.matcher(text).lookingAt();
    }

    public static InstrumentFile read(String text, FileLimits limits) throws UnreadableFileException {
        JsonNode root = BoundedJson.parse(text, limits.points());
        List<JsonNode> found = BoundedJson.find(root, key -> key.endsWith("chromatography document"), key -> false);
        List<JsonNode> injections = found.isEmpty() ? List.of(root) : found;
        var reader = new AsmReader();
        for (JsonNode injection : injections) {
            String sample = injections.size() > 1 ? sample(injection) : null;
            reader.injection(injection, sample == null ? "" : sample + ": ");
        }
        if (reader.channels.isEmpty()) {
            throw new UnreadableFileException(FileProblem.JSON_WITHOUT_ALLOTROPE);
        }
        var header = new Header(
                common(injections, AsmReader::sample),
                common(injections, injection -> first(injection, "injection time", "measurement time")),
                common(injections, injection -> first(injection, "analyst")),
                common(injections, AsmReader::injectionUl),
                common(injections, injection -> figure(injection, "dilution factor setting", "dilution factor")),
                injections.stream().anyMatch(AsmReader::isInterrupted));
        return new InstrumentFile("asm", header, List.copyOf(reader.channels));
    }

    private void injection(JsonNode injection, String prefix) throws UnreadableFileException {
        List<JsonNode> measurements = BoundedJson.find(injection, MEASUREMENT);
        if (measurements.isEmpty()) {
            measurement(injection, null, prefix);
            return;
        }
        // Tabular schemas list peaks by analyte, beside the measurements.
        List<JsonNode> beside = BoundedJson.find(injection, PEAKS::equals, MEASUREMENT::equals);
        PeakList shared = beside.isEmpty() ? null : PeakList.read(beside);
        for (JsonNode measurement : measurements) {
            measurement(measurement, measurements.size() == 1 ? shared : null, prefix);
        }
        if (measurements.size() > 1) {
            add(prefix + "peaks", null, null, shared, null);
        }
    }

    private void measurement(JsonNode measurement, @Nullable PeakList beside, String prefix)
            throws UnreadableFileException {
        List<DataCube> cubes = cubes(measurement);
        // Each processing of a signal has its own list. They are alternatives, and must not be added up.
        var tables = new ArrayList<PeakList>();
        List<JsonNode> processings = BoundedJson.find(measurement, "processed data document");
        for (JsonNode processing : processings.size() > 1 ? processings : List.of(measurement)) {
            List<JsonNode> lists = BoundedJson.find(processing, PEAKS);
            PeakList table = lists.isEmpty() ? null : PeakList.read(lists);
            if (table != null) {
                tables.add(table);
            }
        }
        if (beside != null) {
            tables.add(beside);
        }
        Double wavelength = AsmValues.number(measurement.findPath("detector wavelength setting"));
        String firstLabel = cubes.isEmpty() ? null : cubes.get(0).label();
        for (int i = 0; i < Math.max(cubes.size(), tables.size()); i++) {
            String label = i < cubes.size() ? cubes.get(i).label() : firstLabel;
            add(
                    prefix + Objects.requireNonNullElse(label, "detector"),
                    wavelength != null && wavelength > 0 ? wavelength : null,
                    i < cubes.size() ? cubes.get(i).trace() : null,
                    i < tables.size() ? tables.get(i) : null,
                    Detectors.of(first(measurement, "detector model number", "detection type", "Channel")));
        }
    }

    /** A processed signal serves only where the raw one is missing. */
    private static List<DataCube> cubes(JsonNode measurement) {
        List<JsonNode> raw =
                BoundedJson.find(measurement, AsmReader::isChromatogram, key -> key.startsWith("processed data"));
        return (raw.isEmpty() ? BoundedJson.find(measurement, AsmReader::isChromatogram, key -> false) : raw)
                .stream().map(DataCube::new).filter(DataCube::isDetectorSignal).toList();
    }

    private static boolean isChromatogram(String key) {
        return key.endsWith("chromatogram data cube");
    }

    private void add(
            String label,
            @Nullable Double wavelength,
            @Nullable Trace trace,
            @Nullable PeakList table,
            @Nullable String detector) {
        if (trace == null && table == null) {
            return;
        }
        String name = label;
        for (int use; (use = namesTaken.merge(name, 1, Integer::sum)) > 1; ) {
            name += " (" + use + ")";
        }
        channels.add(new Channel(
                name,
                wavelength,
                trace,
                table == null ? null : table.peaks(),
                table == null ? null : table.areaUnit(),
                detector));
    }

    private static @Nullable String sample(JsonNode injection) {
        return BoundedJson.find(injection, "sample document").stream()
                .map(sample -> first(sample, "sample identifier", "written name"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Double injectionUl(JsonNode injection) {
        for (String key : List.of(
                "autosampler injection volume setting (chromatography)",
                "injection volume setting",
                "injection volume")) {
            Double volume = figure(injection, key);
            if (volume != null) {
                return StatedCondition.microlitres(
                        "", volume + Objects.requireNonNullElse(AsmValues.unit(injection.findPath(key)), ""));
            }
        }
        return null;
    }

    /** Converters keep a vendor's status as it was, and many of its values say nothing of how the run ended. */
    private static boolean isInterrupted(JsonNode injection) {
        String status = first(injection, "InjectionStatus", "injection status");
        return status != null && StatedCondition.isStopped(status);
    }

    private static @Nullable Double figure(JsonNode node, String... keys) {
        return Stream.of(keys)
                .map(key -> AsmValues.number(node.findPath(key)))
                .filter(number -> number != null && number > 0)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable String first(JsonNode node, String... keys) {
        return Stream.of(keys)
                .map(key -> AsmValues.text(node.findPath(key)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** What holds for one injection of several is not the file's. */
    private static <T> @Nullable T common(List<JsonNode> injections, Function<JsonNode, @Nullable T> field) {
        T value = field.apply(injections.get(0));
        return injections.stream().allMatch(other -> Objects.equals(field.apply(other), value)) ? value : null;
    }
}
