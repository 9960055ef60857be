package io.eluate.instrumentfile;

import java.util.List;

/**
 * A row with something in it.
 *
 * @param number its line in the file, or its row in the workbook, from 1
 * @param cells without the spaces around them
 */
public record Row(int number, List<String> cells) {
    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells, less the empty ones at the end. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
