package io.eluate.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.store.StoreException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class BisectionTest {
    private final List<Integer> done = new ArrayList<>();
    private final List<Integer> blamed = new ArrayList<>();

    @Test
    void onlyTheItemsThatFailAreBlamedAndTheRestKeepTheirOrder() {
        run(part -> {
            if (part.contains(3) || part.contains(7)) {
                throw new ArithmeticException();
            }
        });
        assertThat(blamed).containsExactly(3, 7);
        assertThat(done).containsExactly(1, 2, 4, 5, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"22021", "23505", "54000"})
    void dataThatTheDatabaseRefusesAreBlamed(String state) {
        run(part -> {
            if (part.contains(4)) {
                throw new StoreException(new SQLException("refused", state));
            }
        });
        assertThat(blamed).containsExactly(4);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"08006", "57P01", "40P01", "53100", "25P03"})
    void anOutageBlamesNothing(String state) {
        var outage = new StoreException(new SQLException("down", state));
        assertThatThrownBy(() -> run(part -> {
                    throw outage;
                }))
                .isSameAs(outage);
        assertThat(blamed).isEmpty();
    }

    @Test
    void aBatchTooLargeForTheHeapIsDoneInParts() {
        run(part -> {
            if (part.size() > 2) {
                throw new OutOfMemoryError();
            }
        });
        assertThat(done).containsExactly(1, 2, 3, 4, 5, 6, 7);
    }

    private void run(java.util.function.Consumer<List<Integer>> check) {
        Bisection.run(List.of(1, 2, 3, 4, 5, 6, 7), check.andThen(done::addAll), (item, failure) -> blamed.add(item));
    }
}
