package io.eluate.instrumentfile.asm;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.fact.FileProblem;
import io.eluate.fact.ProblemPart;
import io.eluate.instrumentfile.AreaToHeight;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.UnreadableFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vendor's peaks of one measurement. */
record PeakList(List<TablePeak> peaks, @Nullable String areaUnit) {
    /** Absent if the peaks were measured by height alone. */
    static @Nullable PeakList read(List<JsonNode> lists) throws UnreadableFileException {
        List<JsonNode> rows = lists.stream()
                .flatMap(
                        list -> list.has("peak area") ? Stream.of(list) : BoundedJson.items(list.path("peak")).stream())
                .toList();
        if (!rows.isEmpty() && rows.stream().allMatch(row -> AsmValues.number(row.path("peak area")) == null)) {
            return null;
        }
        var peaks = new ArrayList<TablePeak>();
        String unit = null;
        for (int i = 0; i < rows.size(); i++) {
            JsonNode row = rows.get(i);
            Double area = AsmValues.number(row.path("peak area"));
            if (area == null) {
                if (positive(AsmValues.number(row.path("peak height"))) != null) {
                    throw new UnreadableFileException(FileProblem.HEIGHT_WITHOUT_AREA, i + 1);
                }
                if (positive(AsmValues.number(row.path("peak analyte amount"))) != null) {
                    throw new UnreadableFileException(FileProblem.AMOUNT_WITHOUT_AREA, i + 1);
                }
                continue; // a compound that was looked for and not found
            }
            String own = AsmValues.unit(row.path("peak area"));
            if (!peaks.isEmpty() && !Objects.equals(own, unit)) {
                throw new UnreadableFileException(FileProblem.AREA_UNIT_CHANGES, i + 1);
            }
            unit = own;
            peaks.add(peak(row, area, i + 1));
        }
        AreaToHeight.requireAreas(peaks);
        return new PeakList(peaks, unit);
    }

    private static TablePeak peak(JsonNode row, double area, int number) throws UnreadableFileException {
        String name = AsmValues.text(row.path("written name"));
        JsonNode retention = row.path("retention time");
        if (AsmValues.number(retention) != null) {
            AsmValues.requirePerMinute(retention, ProblemPart.RETENTION_OF_PEAK.with(number));
        } else if (name == null) {
            throw new UnreadableFileException(FileProblem.PEAK_WITHOUT_IDENTITY, number);
        }
        return new TablePeak(
                name,
                AsmValues.minutes(retention),
                area,
                positive(AsmValues.number(row.path("peak height"))),
                positive(AsmValues.minutes(row.path("peak width at half height"))),
                positive(AsmValues.minutes(row.path("peak width at baseline"))),
                null,
                null,
                AsmValues.minutes(row.path("peak start")),
                AsmValues.minutes(row.path("peak end")));
    }

    private static @Nullable Double positive(@Nullable Double figure) {
        return figure != null && figure > 0 ? figure : null;
    }
}
