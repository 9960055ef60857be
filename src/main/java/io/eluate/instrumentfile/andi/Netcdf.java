package io.eluate.instrumentfile.andi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.math.LongMath;
import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.instrumentfile.andi.NetcdfVariable.Storage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A classic netCDF file, CDF-1 or CDF-2, whose every attribute and variable is known to lie within it. */
record Netcdf(Map<String, NetcdfVariable> attributes, Map<String, NetcdfVariable> variables) {
    static Netcdf parse(byte[] bytes) throws UnreadableFileException {
        return new Parser(ByteBuffer.wrap(bytes)).file();
    }

    private static final class Parser {
        private static final int DIMENSIONS = 10;
        private static final int VARIABLES = 11;
        private static final int ATTRIBUTES = 12;
        private static final List<Storage> BY_CODE = List.of(Storage.values());

        /** The record count of a writer that did not go back to fill it in. */
        private static final int STREAMING = -1;

        /** netCDF's own limits on a list and on a name. */
        private static final int MOST_ENTRIES = 8192;

        private static final int LONGEST_NAME = 256;

        private final ByteBuffer in;
        private final List<Integer> dimensions = new ArrayList<>();
        private final List<NetcdfVariable> fixed = new ArrayList<>();
        private final List<NetcdfVariable> recorded = new ArrayList<>();

        Parser(ByteBuffer in) {
            this.in = in;
        }

        Netcdf file() throws UnreadableFileException {
            int version = word() & 0xFF;
            int records = word();
            if (records < STREAMING) {
                throw damaged(ProblemPart.NEGATIVE_RECORD_COUNT.with());
            }
            for (int n = list(DIMENSIONS); n > 0; n--) {
                name();
                dimensions.add(count(ProblemPart.DIMENSION_LENGTH, Integer.MAX_VALUE));
            }
            Map<String, NetcdfVariable> attributes = attributes();
            for (int n = list(VARIABLES); n > 0; n--) {
                variable(version);
            }
            var all = new ArrayList<>(fixed);
            all.addAll(interleaved(records));
            var variables = new HashMap<String, NetcdfVariable>();
            for (NetcdfVariable variable : all) {
                if (variable.end() > in.limit()) {
                    throw new UnreadableFileException(
                            FileProblem.CUT_IN_VARIABLE, in.limit(), variable.name(), variable.end());
                }
                if (variable.end() > 0 && variable.offset() < in.position()) {
                    throw new UnreadableFileException(FileProblem.DATA_IN_HEADER, variable.offset(), variable.name());
                }
                variables.put(variable.name(), variable);
            }
            return new Netcdf(attributes, variables);
        }

        /** A record holds a row of each record variable, padded to four bytes unless there is only one. */
        private List<NetcdfVariable> interleaved(int stated) {
            long recordBytes = recorded.stream()
                    .mapToLong(variable -> Math.min(variable.rowBytes(), Integer.MAX_VALUE))
                    .map(bytes -> recorded.size() == 1 ? bytes : padded(bytes))
                    .sum();
            long records = stated != STREAMING || recordBytes == 0
                    ? Math.max(0, stated)
                    // Rounded up, so that a cut-off last record shows.
                    : (Math.max(0, in.limit() - recorded.get(0).offset()) + recordBytes - 1) / recordBytes;
            return recorded.stream()
                    .map(variable -> variable.interleaved(records, recordBytes))
                    .toList();
        }

        private void variable(int version) throws UnreadableFileException {
            String name = name();
            int rank = count(ProblemPart.VARIABLE_RANK, MOST_ENTRIES);
            long rows = 1;
            long columns = 1;
            for (int axis = 0; axis < rank; axis++) {
                int length = dimensions.get(count(ProblemPart.DIMENSION_NUMBER, dimensions.size() - 1));
                if (axis == 0) {
                    rows = length;
                } else {
                    columns = LongMath.saturatedMultiply(columns, length);
                }
            }
            Map<String, NetcdfVariable> attributes = attributes();
            Storage type = type();
            word(); // its size, which the shape gives more surely
            long offset = Integer.toUnsignedLong(word());
            if (version == 2) {
                offset = offset << 32 | Integer.toUnsignedLong(word());
            }
            if (offset < 0) {
                throw damaged(ProblemPart.NEGATIVE_OFFSET.with());
            }
            long stride = LongMath.saturatedMultiply(columns, type.bytes);
            (rows == 0 ? recorded : fixed)
                    .add(new NetcdfVariable(name, in, type, offset, rows, columns, stride, attributes));
        }

        private Map<String, NetcdfVariable> attributes() throws UnreadableFileException {
            var attributes = new HashMap<String, NetcdfVariable>();
            for (int n = list(ATTRIBUTES); n > 0; n--) {
                String name = name();
                Storage type = type();
                long length = count(ProblemPart.ATTRIBUTE_LENGTH, Integer.MAX_VALUE);
                attributes.put(
                        name, new NetcdfVariable(name, in, type, skip(length * type.bytes), 1, length, 0, Map.of()));
            }
            return attributes;
        }

        private int list(int tag) throws UnreadableFileException {
            int found = word();
            if (found != tag && found != 0) {
                throw damaged(ProblemPart.NO_NETCDF_LIST.with());
            }
            return count(ProblemPart.LIST_LENGTH, found == 0 ? 0 : MOST_ENTRIES);
        }

        private String name() throws UnreadableFileException {
            byte[] name = new byte[count(ProblemPart.NAME_LENGTH, LONGEST_NAME)];
            in.get(skip(name.length), name);
            // Some writers count the closing NUL.
            return new String(name, ISO_8859_1).replaceAll("\\p{Cc}", "");
        }

        private Storage type() throws UnreadableFileException {
            int code = word();
            if (code < 1 || code > BY_CODE.size()) {
                throw damaged(ProblemPart.NO_NETCDF_TYPE.with(code));
            }
            return BY_CODE.get(code - 1);
        }

        private int count(ProblemPart what, int most) throws UnreadableFileException {
            int count = word();
            if (count < 0 || count > most) {
                throw damaged(what.with(count));
            }
            return count;
        }

        private int word() throws UnreadableFileException {
            return in.getInt(skip(4));
        }

        /** Passes over bytes and their padding, and says where they began. */
        private int skip(long bytes) throws UnreadableFileException {
            int from = in.position();
            if (padded(bytes) > in.remaining()) {
                throw new UnreadableFileException(FileProblem.CUT_IN_HEADER, in.limit());
            }
            in.position(from + (int) padded(bytes));
            return from;
        }

        private static long padded(long bytes) {
            return (bytes + 3) / 4 * 4;
        }

        private UnreadableFileException damaged(Phrase how) {
            return new UnreadableFileException(FileProblem.DAMAGED_HEADER, in.position() - 4, how);
        }
    }
}
