package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes small classic netCDF files. Variables named {@code peak_…} may lie along the record dimension. */
final class NetcdfFile {
    private static final int NAME_BYTES = 18;

    private record Column(String name, boolean text, List<byte[]> rows) {}

    private final Map<String, byte[]> attributes = new LinkedHashMap<>();
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private int version = 1;
    private boolean peaksAsRecords;

    /** Simulated: 2 Hz from −1 s, with a peak at 3 s and one at 6 s. */
    static NetcdfFile andi() {
        return new NetcdfFile()
                .attribute("sample_name", "Juice 7  \0\0")
                .attribute("injection_date_time_stamp", "20260302091500+0300")
                .attribute("detector_name", "DAD1 A, Sig=254,4 Ref=360,100")
                .attribute("detector_unit", "mAU")
                .floats("actual_sampling_interval", 0.5)
                .floats("actual_delay_time", -1)
                .floats("ordinate_values", 0, 0, 0, 0, 0, 0, 1, 5, 9, 5, 1, 0, 1, 2, 4, 2, 1, 0)
                .floats("peak_retention_time", 3, 6)
                .floats("peak_height", 9, -1)
                .names("peak_name", "glucose ".getBytes(UTF_8), new byte[0])
                .floats("peak_area", 10.5, 5);
    }

    NetcdfFile layout(int version, boolean peaksAsRecords) {
        this.version = version;
        this.peaksAsRecords = peaksAsRecords;
        return this;
    }

    NetcdfFile attribute(String name, String value) {
        return attribute(name, value.getBytes(UTF_8));
    }

    NetcdfFile attribute(String name, byte[] value) {
        attributes.put(name, value);
        return this;
    }

    NetcdfFile floats(String name, double... values) {
        List<byte[]> rows = Arrays.stream(values)
                .mapToObj(
                        value -> ByteBuffer.allocate(4).putFloat((float) value).array())
                .toList();
        columns.put(name, new Column(name, false, rows));
        return this;
    }

    NetcdfFile names(String name, byte[]... values) {
        columns.put(
                name,
                new Column(
                        name,
                        true,
                        Arrays.stream(values)
                                .map(row -> Arrays.copyOf(row, NAME_BYTES))
                                .toList()));
        return this;
    }

    byte[] bytes() {
        var offsets = new LinkedHashMap<String, Integer>();
        var parts = new ArrayList<byte[]>();
        int at = header(offsets).length;
        for (Column column : columns.values().stream().filter(c -> !isRecord(c)).toList()) {
            offsets.put(column.name(), at);
            parts.add(padded(Bytes.concat(column.rows().toArray(byte[][]::new))));
            at += parts.get(parts.size() - 1).length;
        }
        for (int record = 0; record < records(); record++) {
            for (Column column :
                    columns.values().stream().filter(this::isRecord).toList()) {
                offsets.putIfAbsent(column.name(), at);
                parts.add(padded(column.rows().get(record)));
                at += parts.get(parts.size() - 1).length;
            }
        }
        parts.add(0, header(offsets));
        return Bytes.concat(parts.toArray(byte[][]::new));
    }

    private byte[] header(Map<String, Integer> offsets) {
        ByteArrayDataOutput out = ByteStreams.newDataOutput();
        out.write(new byte[] {'C', 'D', 'F', (byte) version});
        words(out, records(), 10, 2 + columns.size());
        counted(out, "peak_number".getBytes(UTF_8), 0);
        counted(out, "string".getBytes(UTF_8), NAME_BYTES);
        columns.forEach((name, column) ->
                counted(out, name.getBytes(UTF_8), Math.max(1, column.rows().size())));
        words(out, 12, attributes.size());
        attributes.forEach((name, value) -> {
            counted(out, name.getBytes(UTF_8), 2);
            counted(out, value);
        });
        words(out, 11, columns.size());
        int ownDimension = 2;
        for (Column column : columns.values()) {
            counted(out, column.name().getBytes(UTF_8), column.text() ? 2 : 1, isRecord(column) ? 0 : ownDimension);
            ownDimension++;
            words(out, column.text() ? new int[] {1, 0, 0, 2, 0} : new int[] {0, 0, 5, 0});
            words(out, new int[version - 1]);
            words(out, offsets.getOrDefault(column.name(), 0));
        }
        return out.toByteArray();
    }

    private boolean isRecord(Column column) {
        return peaksAsRecords && column.name().startsWith("peak_");
    }

    private int records() {
        return peaksAsRecords ? columns.get("peak_area").rows().size() : 0;
    }

    private static void counted(ByteArrayDataOutput out, byte[] bytes, int... then) {
        out.writeInt(bytes.length);
        out.write(padded(bytes));
        words(out, then);
    }

    private static void words(ByteArrayDataOutput out, int... words) {
        Arrays.stream(words).forEach(out::writeInt);
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4);
    }
}
