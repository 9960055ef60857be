package io.eluate.export;

import io.eluate.export.Export.Channel;
import io.eluate.export.Export.TablePeak;
import io.eluate.export.Heading.Kind;
import io.eluate.export.PlainReader.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plain peak table: one channel, or one for each value of its channel and wavelength columns. */
final class PlainPeaks {
    private record Source(String name, @Nullable Double wavelengthNm) {}

    private static final Source ONLY = new Source("Peaks", null);

    private PlainPeaks() {}

    static List<Channel> read(Table table) throws ExportException {
        Sheet body = table.body();
        long areas = table.headings().stream()
                .filter(heading -> heading.kind() == Kind.AREA)
                .count();
        if (areas != 1) {
            throw new ExportException(
                    areas == 0
                            ? "has a peak table with no column headed Area or Площадь"
                            : "has " + areas
                                    + " columns of areas, so it is ambiguous which to use; keep one injection in a file");
        }
        PeakTable reader = new PeakTable(table.headings(), body);
        Map<Source, List<TablePeak>> found = new LinkedHashMap<>();
        String sample = "";
        for (Row row : body.rows()) {
            if (PeakTable.isTotal(row) || isRemark(row, table)) {
                continue;
            }
            if (Heading.of(reader.cell(row, Kind.AREA)).kind() == Kind.AREA) {
                throw new ExportException(
                        "has a second peak table at " + body.place(row) + "; keep one injection in a file");
            }
            String own = reader.cell(row, Kind.SAMPLE);
            if (!sample.isEmpty() && !own.isEmpty() && !own.equals(sample)) {
                throw secondSample("at " + body.place(row));
            }
            sample = own.isEmpty() ? sample : own;
            TablePeak peak = reader.peak(row);
            if (peak != null) {
                found.computeIfAbsent(source(reader, row), source -> new ArrayList<>())
                        .add(peak);
            }
        }
        if (found.isEmpty()) {
            found.put(ONLY, List.of());
        }
        return found.entrySet().stream()
                .map(entry -> new Channel(
                        entry.getKey().name(),
                        entry.getKey().wavelengthNm(),
                        null,
                        entry.getValue(),
                        reader.areaUnit()))
                .toList();
    }

    static ExportException secondSample(String where) {
        return new ExportException("has the peaks of a second sample " + where + "; keep one injection in a file");
    }

    /** Text with no figure in it, outside the names' column or set apart from the table. */
    private static boolean isRemark(Row row, Table table) {
        int area = table.column(Kind.AREA);
        boolean lone = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
        boolean noFigure = row.cell(area).isEmpty() && row.cells().stream().noneMatch(Numerals::isNumber);
        if (area == 0 || !noFigure || row.cell(0).matches("\\d.*+")) {
            return false;
        }
        boolean named = !row.cell(table.column(Kind.NAME)).isEmpty();
        return !named || row.cell(0).contains(":") || (!lone && table.column(Kind.TIME) >= 0);
    }

    private static Source source(PeakTable reader, Row row) {
        String channel = reader.cell(row, Kind.CHANNEL);
        String stated = reader.cell(row, Kind.WAVELENGTH);
        Double wavelength = Heading.wavelength(stated.isEmpty() ? channel : stated);
        String suffix = wavelength == null || stated.isEmpty()
                ? ""
                : BigDecimal.valueOf(wavelength).stripTrailingZeros().toPlainString() + " nm";
        String name = (channel + " " + suffix).strip();
        return name.isEmpty() ? ONLY : new Source(name, wavelength);
    }
}
