package io.eluate.instrumentfile.andi;

import com.google.common.math.LongMath;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.UnreadableFileException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;

/**
 * A netCDF variable or attribute: a view of the file, decoded only when asked for.
 *
 * @param rows the length of its first dimension
 * @param columns the values in a row
 * @param stride the bytes from one row to the next
 */
record NetcdfVariable(
        String name,
        ByteBuffer file,
        Storage type,
        long offset,
        long rows,
        long columns,
        long stride,
        Map<String, NetcdfVariable> attributes) {

    /** In the order of their codes, with what netCDF puts where nothing was written. */
    enum Storage {
        BYTE(1, -127),
        CHAR(1, 0),
        SHORT(2, -32767),
        INT(4, -2147483647),
        FLOAT(4, 9.969209968386869e36),
        DOUBLE(8, 9.969209968386869e36);

        final int bytes;
        final double fill;

        Storage(int bytes, double fill) {
            this.bytes = bytes;
            this.fill = fill;
        }
    }

    long rowBytes() {
        return LongMath.saturatedMultiply(columns, type.bytes);
    }

    /** The first byte after its data. */
    long end() {
        return rows == 0 || columns == 0
                ? 0
                : LongMath.saturatedAdd(
                        LongMath.saturatedAdd(offset, rowBytes()), LongMath.saturatedMultiply(rows - 1, stride));
    }

    NetcdfVariable interleaved(long records, long recordBytes) {
        return new NetcdfVariable(name, file, type, offset, records, columns, recordBytes, attributes);
    }

    /** A value that was never written is NaN. */
    double[] numbers(int most) throws UnreadableFileException {
        if (type == Storage.CHAR || columns != 1) {
            throw new UnreadableFileException(FileProblem.VARIABLE_NOT_NUMBERS, name, offset);
        }
        if (rows > most) {
            throw new UnreadableFileException(FileProblem.VARIABLE_TOO_LONG, rows, name, most);
        }
        double fill = attribute("_FillValue", type.fill);
        double scale = attribute("scale_factor", 1);
        double shift = attribute("add_offset", 0);
        double[] numbers = new double[(int) rows];
        Arrays.setAll(numbers, row -> stored(row) == fill ? Double.NaN : stored(row) * scale + shift);
        return numbers;
    }

    /** A row up to its first NUL; nothing if there is no such row of text. */
    byte[] characters(int row) {
        if (type != Storage.CHAR || row >= rows || columns == 0) {
            return new byte[0];
        }
        int from = (int) (offset + row * stride);
        int length = 0;
        while (length < columns && file.get(from + length) != 0) {
            length++;
        }
        byte[] text = new byte[length];
        file.get(from, text);
        return text;
    }

    private double attribute(String key, double otherwise) {
        NetcdfVariable value = attributes.get(key);
        return value == null || value.type == Storage.CHAR || value.end() == 0 ? otherwise : value.stored(0);
    }

    private double stored(int row) {
        int at = (int) (offset + row * stride);
        return switch (type) {
            case BYTE, CHAR -> file.get(at);
            case SHORT -> file.getShort(at);
            case INT -> file.getInt(at);
            case FLOAT -> file.getFloat(at);
            case DOUBLE -> file.getDouble(at);
        };
    }
}
