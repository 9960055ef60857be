package io.eluate.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.base.Strings;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.run.AreaSpan;
import io.eluate.run.Doubt;
import io.eluate.signal.IntegratedPeak;
import io.eluate.signal.IntegrationSettings;
import io.eluate.signal.Integrator;
import io.eluate.signal.Trace;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code eluate inspect} shows of a file, with the vendor's peaks or with Eluate's own. */
record Inspection(InstrumentFile export, boolean integrated) {
    /** A peak or a signal as a run has it, and where it is from. */
    record OnChannel(
            String channel,
            @Nullable Double wavelengthNm,
            @Nullable String detector,
            @Nullable String areaUnit,
            @JsonUnwrapped Record content) {}

    record Document(
            String format,
            @JsonUnwrapped InstrumentFile.Header header,
            List<OnChannel> peaks,
            List<OnChannel> signals,
            List<String> remarks) {}

    Document document() {
        var peaks = new ArrayList<OnChannel>();
        var signals = new ArrayList<OnChannel>();
        for (Channel channel : export.channels()) {
            List<? extends Record> found = integrated ? ownPeaks(channel) : vendorPeaks(channel);
            found.forEach(peak -> peaks.add(new OnChannel(
                    channel.name(),
                    channel.wavelengthNm(),
                    channel.detector(),
                    integrated ? null : channel.areaUnit(),
                    peak)));
            if (channel.trace() != null) {
                signals.add(new OnChannel(
                        channel.name(), channel.wavelengthNm(), channel.detector(), null, channel.trace()));
            }
        }
        return new Document(export.format(), export.header(), peaks, signals, export.remarks());
    }

    void print(PrintWriter out) {
        line(out, "Format    ", export.format());
        line(out, "Sample    ", export.header().sampleName());
        line(out, "Injected  ", export.header().acquired());
        line(out, "Operator  ", export.header().operator());
        Double volume = export.header().injectionUl();
        line(out, "Volume    ", volume == null ? null : figure(volume) + " µL");
        line(out, "Dilution  ", Strings.emptyToNull(figure(export.header().dilution())));
        line(out, "Status    ", export.header().interrupted() ? "interrupted" : null);
        export.remarks().forEach(remark -> line(out, "Remark    ", remark));
        for (Channel channel : export.channels()) {
            out.println();
            Double wavelength = channel.wavelengthNm();
            line(out, "Channel   ", channel.name() + (wavelength == null ? "" : " (" + figure(wavelength) + " nm)"));
            line(out, "Detector  ", channel.detector());
            line(out, "Signal    ", describe(channel.trace()));
            if (integrated) {
                printOwn(channel, out);
            } else {
                printVendors(channel, out);
            }
        }
    }

    private static void printVendors(Channel channel, PrintWriter out) {
        if (channel.peaks() == null) {
            line(out, "Peaks     ", "no table; --use signal integrates the signal");
            return;
        }
        String unit = channel.areaUnit() == null ? "" : ", areas in " + channel.areaUnit();
        line(out, "Peaks     ", channel.peaks().size() + " in the file's table" + unit);
        var table = new Table("Time, min", "Area", "Height", "Half-height width, min", "From", "To", "Name");
        for (TablePeak peak : channel.peaks()) {
            table.row(
                    time(peak.retentionMin()),
                    figure(peak.area()),
                    figure(peak.height()),
                    time(peak.widthHalfMin()),
                    time(peak.startMin()),
                    time(peak.endMin()),
                    printable(Objects.requireNonNullElse(peak.name(), "")));
        }
        table.print(out);
    }

    private static void printOwn(Channel channel, PrintWriter out) {
        Trace trace = channel.trace();
        if (trace == null) {
            return;
        }
        List<IntegratedPeak> peaks = ownPeaks(channel);
        String unit = Objects.requireNonNullElse(trace.unit(), "signal unit");
        line(out, "Peaks     ", peaks.size() + " found by Eluate, areas in " + unit + " × s");
        var table = new Table("Time, min", "Area", "Height", "Half-height width, min", "From", "To", "Note");
        for (IntegratedPeak peak : peaks) {
            table.row(
                    time(peak.retentionMin()),
                    figure(peak.area()),
                    figure(peak.height()),
                    time(peak.widthHalfMin()),
                    time(peak.baseline().startMin()),
                    time(peak.baseline().endMin()),
                    note(peak));
        }
        table.print(out);
    }

    private static String note(IntegratedPeak peak) {
        AreaSpan span = peak.areaSpan();
        String doubts = span == null
                ? ""
                : "%s: %s to %s"
                        .formatted(
                                peak.doubts().stream().map(Doubt::code).collect(joining(", ")),
                                figure(span.least()),
                                figure(span.most()));
        return peak.clipped() ? ("clipped " + doubts).strip() : doubts;
    }

    private static List<TablePeak> vendorPeaks(Channel channel) {
        return Objects.requireNonNullElse(channel.peaks(), List.of());
    }

    private static List<IntegratedPeak> ownPeaks(Channel channel) {
        return channel.trace() == null
                ? List.of()
                : Integrator.integrate(channel.trace(), IntegrationSettings.AUTOMATIC);
    }

    private static String describe(@Nullable Trace trace) {
        if (trace == null) {
            return "none";
        }
        return "%s points%s from %s to %s min, every %s s"
                .formatted(
                        trace.values().length,
                        trace.unit() == null ? "" : " in " + trace.unit(),
                        time(trace.startMin()),
                        time(trace.minutesAt(trace.values().length - 1)),
                        figure(trace.stepMin() * 60));
    }

    private static void line(PrintWriter out, String label, @Nullable String text) {
        if (text != null) {
            out.println(label + printable(text));
        }
    }

    /** A file's text must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static String time(@Nullable Double minutes) {
        return minutes == null ? "" : String.format(Locale.ROOT, "%.3f", minutes);
    }

    /** Six significant digits, but all of a whole part. */
    private static String figure(@Nullable Double value) {
        if (value == null) {
            return "";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded =
                Math.abs(value) < 1e6 ? exact.round(new MathContext(6)) : exact.setScale(0, RoundingMode.HALF_UP);
        return rounded.stripTrailingZeros().toPlainString();
    }
}
