package io.eluate.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Writes a simulated Shimadzu .lcd file: "Сок 1", injected at 10:00:05 UTC on 2 March 2026, with one channel in use. */
public final class Lcd {
    public static final String SIGNAL = "LSS Raw Data/Chromatogram Ch2";
    public static final String TRACES = "LSS Raw Data/2D Data Item";
    public static final String PEAKS = "LSS Data Processing/PT-LC.1.1.DET.2.CH#1";
    public static final String COMPOUNDS = "LSS Data Processing/CT-LC.1.1.DET.2";
    public static final int POINTS = 300;

    private final Map<String, byte[]> streams = new LinkedHashMap<>();

    public Lcd() {
        long ticks = Duration.between(Instant.parse("1601-01-01T00:00:00Z"), Instant.parse("2026-03-02T10:00:05Z"))
                                .toSeconds()
                        * 10_000_000
                + 9_000_000;
        streams.put("File Property", """
                \37\0\0\4<?xml version="1.0"?><FileProperty><dwCodePage>1251</dwCodePage></FileProperty>
                <?xml version="1.0"?><DataFileProperty><szVersion>%s</szVersion></DataFileProperty>
                <?xml version="1.0"?><SampleInfo><smpl_name>%s</smpl_name><operator_name>%s</operator_name>
                <dil_factor>@FtoX@1</dil_factor><inj_vol>@FtoX@41200000</inj_vol>
                <dwLowDateTime>%d</dwLowDateTime><dwHighDateTime>%d</dwHighDateTime></SampleInfo>""".formatted(hex("5.97"), hex("Сок 1"), hex("Admin"), (int) ticks, ticks >> 32)
                .getBytes(ISO_8859_1));
        String item =
                "<DII Rev=\"0\"><DK>%d</DK><CN>%d</CN><DSID>LC.1.1.%s</DSID><ADN>%s</ADN><ATN>[LC Chromatogram(%s)]</ATN></DII>";
        streams.put(
                TRACES,
                ("\0\0<GUD>" + item.formatted(2, 2, "PUMP.1.ST#1", "", "Pump")
                                + item.formatted(0, 1, "DET.1.CH#1", "", "Detector A-Ch1")
                                + item.formatted(0, 2, "DET.2.CH#1", "210nm", "Detector B-Ch1") + "</GUD>")
                        .getBytes(ISO_8859_1));
        streams.put(
                "LSS Raw Data/Chromatogram Status",
                buffer(128)
                        .putInt(64, 1)
                        .putInt(76, 600)
                        .putDouble(80, 2)
                        .putDouble(88, 1)
                        .putDouble(96, 1000)
                        .put(104, "mV".getBytes(ISO_8859_1))
                        .array());
        streams.put(SIGNAL, signal());
        streams.put("LSS Data Processing/PT-LC.1.1.DET.1.CH#1", table(0).array());
        streams.put(
                PEAKS,
                table(2).putInt(24, 30_000)
                        .putDouble(28, 99.6)
                        .putInt(816, 90_000)
                        .putDouble(820, 1500.2)
                        .putDouble(836, 70)
                        .putInt(868, 84_000)
                        .putInt(872, 96_000)
                        .putInt(996, 3)
                        .array());
        streams.put("LSS Data Processing Original/PT-LC.1.1.DET.2.CH#1", table(1).array());
        streams.put(
                COMPOUNDS,
                "<CompoundTable><COMPTBL No=\"1\"><id_n>3</id_n><name>%s</name></COMPTBL></CompoundTable>"
                        .formatted(hex("Glucose"))
                        .getBytes(ISO_8859_1));
    }

    /** Each is two microvolts. */
    public static int count(int point) {
        return point == 100 ? 2_000_000 : point % 7 * point - 40;
    }

    /** A stream that is not there yet starts empty. */
    public Lcd with(String stream, UnaryOperator<byte[]> change) {
        streams.put(stream, change.apply(streams.getOrDefault(stream, new byte[0])));
        return this;
    }

    public byte[] bytes() throws IOException {
        try (var file = new POIFSFileSystem()) {
            for (var stream : streams.entrySet()) {
                List<String> path = Splitter.on('/').splitToList(stream.getKey());
                DirectoryEntry storage = file.getRoot();
                if (path.size() > 1) {
                    storage = storage.hasEntry(path.get(0))
                            ? (DirectoryEntry) storage.getEntry(path.get(0))
                            : storage.createDirectory(path.get(0));
                }
                storage.createDocument(Iterables.getLast(path), new ByteArrayInputStream(stream.getValue()));
            }
            var bytes = new ByteArrayOutputStream();
            file.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] signal() {
        ByteBuffer stream = buffer(4 * POINTS + 40)
                .put("RC\0\0".getBytes(ISO_8859_1))
                .putInt(500)
                .putInt(POINTS)
                .position(24);
        for (int from = 0; from < POINTS; from += 256) {
            var block = new ByteArrayOutputStream();
            for (int point = from; point < Math.min(POINTS, from + 256); point++) {
                int step = count(point) - (point == from ? 0 : count(point - 1));
                int further = Math.abs(step) < 1 << 4 ? 0 : Math.abs(step) < 1 << 12 ? 1 : 3;
                block.write(further << 5 | ((step >> (8 * further)) & 0x1F));
                for (int shift = 8 * (further - 1); shift >= 0; shift -= 8) {
                    block.write(step >> shift);
                }
            }
            stream.putShort((short) block.size()).put(block.toByteArray()).putShort((short) block.size());
        }
        byte[] written = new byte[stream.position()];
        stream.putInt(12, written.length).get(0, written);
        return written;
    }

    private static ByteBuffer table(int peaks) {
        return buffer(20 + 792 * Math.max(1, peaks))
                .put("VER1".getBytes(ISO_8859_1))
                .putInt(peaks);
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String hex(String text) {
        return "@StoX@" + HexFormat.of().formatHex(text.getBytes(Charset.forName("windows-1251")));
    }
}
