package io.eluate.gateway;

import io.eluate.method.Compound;
import io.eluate.method.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a sequence table is to be read.
 *
 * @param worksheet the one to take from a workbook of several sequences
 * @param timetabled whether flags say when its injections were made
 */
record TableOptions(
        Method method, HeadingMap headings, @Nullable String worksheet, boolean timetabled) {
    Optional<Compound> compoundNamed(String name) {
        return method.compoundNamed(name);
    }
}
