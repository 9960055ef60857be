package io.eluate.instrumentfile;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One injection of a file that has a peak table for each of several.
 *
 * @param number its place in the sequence, from 1
 * @param content its part of the file, if that is a whole export by itself
 * @param cells what the file's list of injections says of it, by heading
 * @param reading put off, so that one injection's fault doesn't stop the others
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ExportPart(int number, byte @Nullable [] content, Map<String, String> cells, Reading reading) {
    public interface Reading {
        InstrumentFile read() throws UnreadableFileException;
    }
}
