package io.eluate.instrumentfile.andi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.Detectors;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.Resampler;
import io.eluate.instrumentfile.StatedCondition;
import io.eluate.instrumentfile.Units;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.Trace;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ANDI chromatography (ASTM E1947), and the total ion current of ANDI mass spectrometry (ASTM E2077). */
public final class AndiReader {
    private static final Pattern WAVELENGTH =
            Pattern.compile("(?i)Sig=(\\d{3}(?:\\.\\d+)?)|(?<![\\d.,-])(\\d{3}(?:\\.\\d+)?) ?nm\\b");
    private static final Pattern STAMP = Pattern.compile("((?:19[7-9]|20\\d)\\d{11})([+-]\\d{4})?");

    private final AndiFields fields;
    private final FileLimits limits;

    private AndiReader(AndiFields fields, FileLimits limits) {
        this.fields = fields;
        this.limits = limits;
    }

    /** Whether it starts as netCDF of any version. */
    public static boolean recognises(byte[] bytes) {
        return magic(bytes).matches("CDF[\1\2\5]|\u0089HDF");
    }

    public static InstrumentFile read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        if (!magic(bytes).matches("CDF[\1\2]")) {
            throw new UnreadableFileException(FileProblem.NEWER_NETCDF);
        }
        return new AndiReader(new AndiFields(Netcdf.parse(bytes)), limits).instrumentFile();
    }

    private static String magic(byte[] bytes) {
        return new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    }

    private InstrumentFile instrumentFile() throws UnreadableFileException {
        String timeUnit = Objects.requireNonNullElse(fields.text("retention_unit", "retention_units"), "");
        double perMinute = timeUnit.toLowerCase(Locale.ROOT).matches("(?s).*(min|мин).*")
                ? 1
                : Objects.requireNonNullElse(Units.perMinute(timeUnit), 60.0);
        boolean spectra = fields.has("total_intensity") && !fields.has("ordinate_values");
        Trace trace = spectra ? totalIonCurrent() : signal(perMinute);
        List<TablePeak> peaks = AndiPeaks.read(fields, perMinute, trace);
        if (trace == null && peaks == null) {
            throw new UnreadableFileException(FileProblem.NETCDF_WITHOUT_ANDI);
        }
        var header = new Header(
                fields.text("sample_name", "sample_id", "experiment_title"),
                isoTime(fields.text("injection_date_time_stamp", "experiment_date_time_stamp")),
                fields.text("operator_name"),
                StatedCondition.microlitres("", fields.figure("sample_injection_volume")),
                null,
                false);
        String name = spectra ? "TIC" : Objects.requireNonNullElse(fields.text("detector_name"), "detector");
        return new InstrumentFile(
                "andi",
                header.withSampleId(fields.text("sample_id")),
                List.of(new Channel(
                        name, wavelength(), trace, peaks, null, Detectors.of(fields.text("detector_name")))));
    }

    private Trace totalIonCurrent() throws UnreadableFileException {
        return Resampler.even(
                minutes("scan_acquisition_time", 60), fields.numbers("total_intensity", limits.points()), null);
    }

    private @Nullable Trace signal(double perMinute) throws UnreadableFileException {
        double[] values = fields.numbers("ordinate_values", limits.points());
        // A file of peaks alone may keep a placeholder for its signal.
        if (values.length < 2) {
            return null;
        }
        double step = fields.number("actual_sampling_interval") / perMinute;
        double[] minutes = minutes("raw_data_retention", perMinute);
        boolean timed = minutes.length > 1 && minutes[minutes.length - 1] > minutes[0];
        // The sampling flags are set either way round by different makers, so the times themselves decide.
        if (!timed) {
            if (!(step > 0)) {
                throw new UnreadableFileException(FileProblem.NO_SAMPLING_TIMES);
            }
            double delay = fields.number("actual_delay_time") / perMinute;
            minutes = new double[values.length];
            Arrays.setAll(minutes, i -> (Double.isNaN(delay) ? 0 : delay) + i * step);
        }
        return Resampler.even(minutes, values, fields.text("detector_unit", "detector_units"));
    }

    private double[] minutes(String variable, double perMinute) throws UnreadableFileException {
        return Arrays.stream(fields.numbers(variable, limits.points()))
                .map(time -> time / perMinute)
                .toArray();
    }

    /** ANDI has no field for it, but makers write it beside the detector's name. Of several, none is taken. */
    private @Nullable Double wavelength() {
        for (String attribute : List.of("detector_name", "detector_method_comments")) {
            List<Double> stated = WAVELENGTH
                    .matcher(Objects.requireNonNullElse(fields.text(attribute), ""))
                    .results()
                    .map(match -> Double.valueOf(match.group(match.group(1) == null ? 2 : 1)))
                    .distinct()
                    .toList();
            if (!stated.isEmpty()) {
                return stated.size() == 1 ? stated.get(0) : null;
            }
        }
        return null;
    }

    /** Nonsense, such as the years 1900 and 3991 of real files, is no date. */
    private static @Nullable String isoTime(@Nullable String stamp) {
        Matcher parts = STAMP.matcher(stamp == null ? "" : stamp.replaceAll("[,:\\s]", ""));
        if (!parts.matches()) {
            return null;
        }
        try {
            String time = LocalDateTime.parse(
                            parts.group(1),
                            DateTimeFormatter.ofPattern("uuuuMMddHHmmss").withResolverStyle(ResolverStyle.STRICT))
                    .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
            return parts.group(2) == null ? time : time + ZoneOffset.of(parts.group(2));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
