package io.eluate.instrumentfile;

import io.eluate.signal.Trace;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an instrument's file holds for one injection.
 *
 * @param format such as {@code andi} or {@code shimadzu}
 * @param remarks what was passed over or guessed at, each worded to follow the file's name
 */
public record InstrumentFile(String format, Header header, List<Channel> channels, List<String> remarks) {
    public InstrumentFile(String format, Header header, List<Channel> channels) {
        this(format, header, channels, List.of());
    }

    InstrumentFile remarking(List<String> further) {
        return new InstrumentFile(
                format,
                header,
                channels,
                Stream.concat(remarks.stream(), further.stream()).distinct().toList());
    }

    /**
     * What the file says of the injection.
     *
     * @param acquired its date and time as written, since the order of day and month and the zone may be the instrument's
     *     own; in ISO 8601, with an offset if there is one, where the format leaves no doubt
     * @param dilution the factor that was typed into the instrument's software; it is compared, never applied
     * @param interrupted whether the file says that the run was stopped early or failed
     * @param sampleId a code that the file has beside the sample's name
     */
    public record Header(
            @Nullable String sampleName,
            @Nullable String acquired,
            @Nullable String operator,
            @Nullable Double injectionUl,
            @Nullable Double dilution,
            boolean interrupted,
            @Nullable String sampleId) {
        public static final Header NONE = new Header(null, null, null);

        /** Of a file that says nothing of how the injection was made. */
        public Header(@Nullable String sampleName, @Nullable String acquired, @Nullable String operator) {
            this(sampleName, acquired, operator, null, null, false, null);
        }

        /** Of a file that has one name for its sample. */
        public Header(
                @Nullable String sampleName,
                @Nullable String acquired,
                @Nullable String operator,
                @Nullable Double injectionUl,
                @Nullable Double dilution,
                boolean interrupted) {
            this(sampleName, acquired, operator, injectionUl, dilution, interrupted, null);
        }

        public Header withAcquired(String time) {
            return new Header(sampleName, time, operator, injectionUl, dilution, interrupted, sampleId);
        }

        public Header withSampleId(@Nullable String id) {
            boolean repeats = id == null || id.equals(sampleName);
            return new Header(sampleName, acquired, operator, injectionUl, dilution, interrupted, repeats ? null : id);
        }
    }

    /**
     * One detector channel.
     *
     * @param name unique in its file
     * @param peaks the vendor's table; absent if there is none, which is not the same as an empty one
     * @param areaUnit of that table, where the file states it
     * @param detector as the file names it, the same for each of its injections; a column's heading names none
     */
    public record Channel(
            String name,
            @Nullable Double wavelengthNm,
            @Nullable Trace trace,
            @Nullable List<TablePeak> peaks,
            @Nullable String areaUnit,
            @Nullable String detector) {
        /** Of a format that names no detector. */
        public Channel(
                String name,
                @Nullable Double wavelengthNm,
                @Nullable Trace trace,
                @Nullable List<TablePeak> peaks,
                @Nullable String areaUnit) {
            this(name, wavelengthNm, trace, peaks, areaUnit, null);
        }

        Channel named(String other) {
            return new Channel(other, wavelengthNm, trace, peaks, areaUnit, detector);
        }
    }

    /** A row of a vendor's table, with a name, a time or both. What it doesn't state is absent, never 0. */
    public record TablePeak(
            @Nullable String name,
            @Nullable Double retentionMin,
            double area,
            @Nullable Double height,
            @Nullable Double widthHalfMin,
            @Nullable Double widthBaseMin,
            @Nullable Double leftTenthMin,
            @Nullable Double rightTenthMin,
            @Nullable Double startMin,
            @Nullable Double endMin,
            @Nullable Boolean clipped) {
        /** Few tables say which peaks are clipped. */
        public TablePeak(
                @Nullable String name,
                @Nullable Double retentionMin,
                double area,
                @Nullable Double height,
                @Nullable Double widthHalfMin,
                @Nullable Double widthBaseMin,
                @Nullable Double leftTenthMin,
                @Nullable Double rightTenthMin,
                @Nullable Double startMin,
                @Nullable Double endMin) {
            this(
                    name,
                    retentionMin,
                    area,
                    height,
                    widthHalfMin,
                    widthBaseMin,
                    leftTenthMin,
                    rightTenthMin,
                    startMin,
                    endMin,
                    null);
        }

        TablePeak asClipped() {
            return new TablePeak(
                    name,
                    retentionMin,
                    area,
                    height,
                    widthHalfMin,
                    widthBaseMin,
                    leftTenthMin,
                    rightTenthMin,
                    startMin,
                    endMin,
                    true);
        }

        /** Of a table that has no widths or limits. */
        public static TablePeak of(
                @Nullable String name, @Nullable Double retentionMin, double area, @Nullable Double height) {
            return new TablePeak(name, retentionMin, area, height, null, null, null, null, null, null);
        }
    }
}
