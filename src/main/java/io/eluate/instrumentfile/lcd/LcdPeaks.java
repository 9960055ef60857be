package io.eluate.instrumentfile.lcd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.Resampler;
import io.eluate.instrumentfile.UnreadableFileException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One channel's peak table in an .lcd file: a count, and a record of fixed length for each peak. */
final class LcdPeaks {
    private static final int COUNT = 4;
    private static final int RECORDS = 20;
    private static final int RECORD_BYTES = 792;

    private static final int RETENTION_MS = 4;
    private static final int AREA = 8;
    private static final int HEIGHT = 24;
    private static final int START_MS = 56;
    private static final int END_MS = 60;
    private static final int COMPOUND = 184;

    private LcdPeaks() {}

    /** Records of another length would be read askew. An empty table may have one blank record. */
    static boolean isOfKnownLayout(byte[] stream) {
        return stream.length >= RECORDS
                && new String(stream, 0, COUNT, ISO_8859_1).equals("VER1")
                && (!hasAny(stream) || (stream.length - RECORDS) % RECORD_BYTES == 0);
    }

    static boolean hasAny(byte[] stream) {
        return stream.length >= RECORDS && ByteBuffer.wrap(stream).getInt(COUNT) != 0;
    }

    /** @param compounds their names, by their numbers */
    static List<TablePeak> read(String name, byte[] stream, Map<Integer, String> compounds)
            throws UnreadableFileException {
        ByteBuffer table = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
        long count = Integer.toUnsignedLong(table.getInt(COUNT));
        if (count > (stream.length - RECORDS) / RECORD_BYTES) {
            throw new UnreadableFileException(FileProblem.CORRUPT_PART, name);
        }
        var peaks = new ArrayList<TablePeak>();
        for (int at = RECORDS; peaks.size() < count; at += RECORD_BYTES) {
            double area = table.getDouble(at + AREA);
            double height = table.getDouble(at + HEIGHT);
            int compound = table.getInt(at + COMPOUND);
            // A peak that lost its name would pass for a compound that was not detected.
            if (!Resampler.plausible(area)
                    || !Resampler.plausible(height)
                    || (compound > 0 && !compounds.containsKey(compound))) {
                throw new UnreadableFileException(FileProblem.CORRUPT_PART, name);
            }
            peaks.add(new TablePeak(
                    compound > 0 ? Strings.emptyToNull(compounds.get(compound)) : null,
                    minutes(table, at + RETENTION_MS),
                    asReported(area),
                    asReported(height),
                    null,
                    null,
                    null,
                    null,
                    minutes(table, at + START_MS),
                    minutes(table, at + END_MS)));
        }
        return peaks;
    }

    /** LabSolutions reports whole numbers, and the file should give the results that its export does. */
    private static double asReported(double figure) {
        return Math.floor(figure + 0.5);
    }

    private static double minutes(ByteBuffer table, int at) {
        return table.getInt(at) / 60_000.0;
    }
}
