package io.eluate.intake;

import static io.eluate.intake.Inputs.SAMPLE;
import static io.eluate.intake.Inputs.fields;
import static io.eluate.intake.Inputs.json;
import static io.eluate.intake.Inputs.received;
import static io.eluate.intake.Inputs.sampleWith;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.run.Change;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArrivedRevisionsTest {
    private final AcceptedInput first = received(SAMPLE);
    private final AcceptedInput second = received(sampleWith("'revision':2"));
    private final AcceptedInput third = received(sampleWith("'revision':3,'excluded':'air in the loop'"));

    @Test
    void theSameContentInAnotherSpellingIsARepeat() {
        List<AcceptedInput> again = Stream.of(
                        SAMPLE,
                        SAMPLE.replace("970", " 9.700e2 "),
                        SAMPLE.replace(json("'name':'glucose','area':970"), json("'area':970,'name':'glucose'")),
                        json("{'specversion':'1.0','id':'e7','data':" + SAMPLE + "}"))
                .map(Inputs::received)
                .toList();
        assertThat(ArrivedRevisions.of(List.of(first), again, Inputs.INTAKE))
                .isEqualTo(new ArrivedRevisions(List.of(), List.of(), 4, List.of()));
    }

    @Test
    void otherContentConflictsOnceAndTheFirstStands() {
        AcceptedInput other = received(sampleWith("'vial':4"));
        ArrivedRevisions admission = ArrivedRevisions.of(List.of(), List.of(first, other, other), Inputs.INTAKE);
        assertThat(admission.fresh()).containsExactly(first);
        assertThat(admission.refused()).singleElement().satisfies(conflict -> {
            assertThat(fields(conflict)).containsExactly("revision");
            assertThat(conflict.content().original()).contains("vial");
        });
    }

    @Test
    void severalRevisionsAtOnceAreOneChange() {
        ArrivedRevisions admission = ArrivedRevisions.of(List.of(first), List.of(third, second), Inputs.INTAKE);
        assertThat(admission.fresh()).containsExactly(third, second);
        assertThat(admission.changes()).containsExactly(new Change(first.run(), third.run()));
    }

    @Test
    void aLateLowerRevisionIsKeptAndChangesNothing() {
        assertThat(ArrivedRevisions.of(List.of(third, first), List.of(second), Inputs.INTAKE))
                .isEqualTo(new ArrivedRevisions(
                        List.of(new AdmittedRevision(second, second, first, null)), List.of(), 0, List.of()));
    }
}
