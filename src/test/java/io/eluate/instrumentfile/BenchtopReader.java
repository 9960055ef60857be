package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.ArrayList;
import java.util.List;

/** A small reader, of an invented format, that shows what a new one must bring. */
final class BenchtopReader {
    private BenchtopReader() {}

    static boolean recognises(Sheet sheet) {
        return sheet.head(1).find(row -> row.cell(0).equals("Benchtop report")) == 0;
    }

    static InstrumentFile read(Sheet sheet) throws UnreadableFileException {
        int start = sheet.find(row -> row.cell(0).equals("Peaks"));
        if (start < 0) {
            throw new UnreadableFileException(FileProblem.NO_REPORT_TABLE, sheet.at(sheet.last()));
        }
        Row count = sheet.rows().get(start);
        Sheet table = sheet.from(start + 1);
        SignalTable.checkCount(table, count, count.cell(1), FileProblem.WRONG_ROW_COUNT);

        TableNumbers numbers = TableNumbers.of(table, 1);
        var peaks = new ArrayList<TablePeak>();
        for (Row row : table.rows()) {
            Double area = numbers.read(row, 2);
            if (area == null || row.width() != 3) {
                throw new UnreadableFileException(FileProblem.INCOMPLETE_ROW, sheet.at(row));
            }
            peaks.add(TablePeak.of(row.cell(0), numbers.read(row, 1), area, null));
        }
        var header = new Header(sheet.head(start).value("Sample"), null, null);
        return new InstrumentFile("benchtop", header, List.of(new Channel("Signal", null, null, peaks, null)));
    }
}
