package io.eluate.export;

import java.util.List;

/** Any CSV or XLSX as text cells. */
public final class Sheets {
    private Sheets() {}

    /** A text file is one sheet. A workbook's numbers have a decimal point, and its dates are in ISO 8601. */
    public static List<Sheet> read(byte[] bytes, FileLimits limits) throws ExportException {
        return read(bytes, limits, Leniency.NONE);
    }

    public static List<Sheet> read(byte[] bytes, FileLimits limits, Leniency leniency) throws ExportException {
        checkSize(bytes, limits);
        if (Workbook.is(bytes)) {
            return Workbook.read(bytes, limits).stream()
                    .map(sheet -> sheet.with(leniency, List.of()))
                    .toList();
        }
        Decoding.Text text = Decoding.text(bytes);
        return List.of(Delimited.read(text.content()).with(leniency, text.remarks()));
    }

    static void checkSize(byte[] bytes, FileLimits limits) throws ExportException {
        if (bytes.length == 0) {
            throw new ExportException("is empty");
        }
        if (bytes.length > limits.fileBytes()) {
            throw new ExportException("has " + bytes.length + " bytes; the limit is " + limits.fileBytes());
        }
    }
}
