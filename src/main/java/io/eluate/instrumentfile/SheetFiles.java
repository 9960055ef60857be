package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import java.util.List;

/** Any CSV, XLSX or XLS as text cells. */
public final class SheetFiles {
    private SheetFiles() {}

    /** A text file is one sheet. A workbook's numbers have a decimal point, and its dates are in ISO 8601. */
    public static List<Sheet> read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        return read(bytes, limits, CellOptions.NONE);
    }

    public static List<Sheet> read(byte[] bytes, FileLimits limits, CellOptions cellOptions)
            throws UnreadableFileException {
        checkSize(bytes, limits);
        if (isWorkbook(bytes)) {
            return (CompoundFile.recognises(bytes) ? XlsReader.read(bytes, limits) : XlsxReader.read(bytes, limits))
                    .stream().map(sheet -> sheet.with(cellOptions, List.of())).toList();
        }
        TextDecoding.Text text = TextDecoding.text(bytes);
        return List.of(cells(text.content()).with(cellOptions, text.remarks()));
    }

    static Sheet cells(String text) throws UnreadableFileException {
        return BoxedText.recognises(text) ? BoxedText.read(text) : DelimitedText.read(text);
    }

    static boolean isWorkbook(byte[] bytes) {
        return ZipArchive.recognises(bytes) || CompoundFile.recognises(bytes);
    }

    static void checkSize(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        if (bytes.length == 0) {
            throw new UnreadableFileException(FileProblem.EMPTY_FILE);
        }
        if (bytes.length > limits.fileBytes()) {
            throw new UnreadableFileException(FileProblem.FILE_TOO_LARGE, bytes.length, limits.fileBytes());
        }
    }
}
