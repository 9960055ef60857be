package io.eluate.pipeline;

import io.eluate.store.StoreException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Finds the items that make a batch fail, so that the rest go on, in their order. */
final class Bisection {
    private Bisection() {}

    /**
     * @param attempt does all of a batch or none of it
     * @param blame is given each item that fails alone. An outage is no item's fault, and is thrown on.
     */
    static <T> void run(List<T> batch, Consumer<List<T>> attempt, BiConsumer<T, Throwable> blame) {
        try {
            attempt.accept(batch);
            return;
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            if (e instanceof StoreException failure && !failure.isCausedByData()) {
                throw failure;
            }
            if (batch.size() == 1) {
                blame.accept(batch.get(0), e);
                return;
            }
        } catch (OutOfMemoryError e) {
            // Half may fit. One that doesn't may fit later, when other threads have let go.
            if (batch.size() == 1) {
                throw e;
            }
        }
        run(batch.subList(0, batch.size() / 2), attempt, blame);
        run(batch.subList(batch.size() / 2, batch.size()), attempt, blame);
    }
}
