package io.eluate.gateway;

import com.google.common.collect.Sets;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.StatedConditions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One injection of a {@link SequenceTable}.
 *
 * @param sequence its name, if the table has it
 * @param covers the compounds that the table has an area's column for
 * @param objections why this row alone should not be sent
 * @param cells what it says in place of a sequence sheet, under the headings that the analyst has mapped
 */
record TableRow(
        String sequence,
        int number,
        String name,
        @Nullable String acquired,
        List<InstrumentFile.TablePeak> peaks,
        List<String> covers,
        Conditions conditions,
        List<Objection> objections,
        List<Unread> unread,
        Map<SequenceHeading, String> cells) {

    /** A cell that only the injection's entry shows to be harmless or not. */
    record Unread(SuspectColumn column, String place, String cell) {}

    /** What the table says of how the injection was made. Its analytes' columns may name several detectors and units. */
    record Conditions(
            @Nullable Double injectionUl,
            @Nullable Double dilution,
            boolean interrupted,
            Set<String> detectors,
            Set<String> areaUnits) {
        Conditions and(Conditions other) {
            return new Conditions(
                    injectionUl != null ? injectionUl : other.injectionUl,
                    dilution != null ? dilution : other.dilution,
                    interrupted || other.interrupted,
                    new TreeSet<>(Sets.union(detectors, other.detectors)),
                    new TreeSet<>(Sets.union(areaUnits, other.areaUnits)));
        }
    }

    /** With what a further block of the table has for the same injection. */
    TableRow and(TableRow below) {
        var described = new LinkedHashMap<>(below.cells);
        described.putAll(cells);
        return new TableRow(
                sequence,
                number,
                name,
                acquired != null ? acquired : below.acquired,
                joined(peaks, below.peaks),
                joined(covers, below.covers),
                conditions.and(below.conditions),
                joined(objections, below.objections),
                joined(unread, below.unread),
                described);
    }

    TableRow with(List<InstrumentFile.TablePeak> otherPeaks, List<String> otherCovers) {
        return new TableRow(
                sequence, number, name, acquired, otherPeaks, otherCovers, conditions, objections, unread, cells);
    }

    /** With what a list of the injections says of this one, which prevails over what stands above the table for all. */
    TableRow listedAs(TableRow listed, boolean takesTime) {
        TableRow both = and(listed);
        return new TableRow(
                sequence,
                number,
                name,
                takesTime ? both.acquired : acquired,
                peaks,
                covers,
                listed.conditions.and(conditions),
                both.objections,
                both.unread,
                both.cells);
    }

    TableRow objecting(String message) {
        return objecting(List.of(new Objection(null, message)));
    }

    TableRow objecting(List<Objection> further) {
        return new TableRow(
                sequence,
                number,
                name,
                acquired,
                peaks,
                covers,
                conditions,
                joined(objections, further),
                unread,
                cells);
    }

    /** With what stands above the table for all of its rows. A status there is the sequence's, and no injection's. */
    TableRow under(StatedConditions title) {
        InstrumentFile.Header stated = title.header(null, null, null);
        var all = new Conditions(
                stated.injectionUl(),
                stated.dilution(),
                false,
                unless(conditions.detectors(), title.detector()),
                unless(conditions.areaUnits(), title.areaUnit()));
        return new TableRow(
                sequence, number, name, acquired, peaks, covers, conditions.and(all), objections, unread, cells);
    }

    List<Objection> objectionsBeside(SequenceEntry entry) {
        return joined(
                objections,
                unread.stream()
                        .flatMap(each -> each.column().objection(each.place(), each.cell(), entry).stream())
                        .toList());
    }

    InstrumentFile.Header header() {
        return new InstrumentFile.Header(
                name, acquired, null, conditions.injectionUl(), conditions.dilution(), conditions.interrupted());
    }

    private static Set<String> unless(Set<String> own, @Nullable String general) {
        return own.isEmpty() && general != null ? Set.of(general) : Set.of();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
