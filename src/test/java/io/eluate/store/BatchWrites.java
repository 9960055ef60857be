package io.eluate.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import io.eluate.audit.Actor;
import io.eluate.fact.Fact;
import io.eluate.fact.Result;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.AdmittedRevision;
import io.eluate.json.Json;
import io.eluate.line.Checkpoint;
import io.eluate.line.Conclusion;
import io.eluate.line.LineHistory;
import io.eluate.line.LineUpdate;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Acquisition;
import io.eluate.run.Line;
import io.eluate.run.Position;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.store.batch.BatchWriter;
import io.eluate.store.batch.EvaluatedLine;
import io.eluate.store.batch.SentRun;
import io.eluate.wording.Language;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a batch writes, and what evaluation reads back. WebIT runs these on its database, past the broker. */
public abstract class BatchWrites {
    private static final OffsetDateTime NOON = OffsetDateTime.parse("2025-03-02T12:00:00Z");

    private static final Method METHOD = MethodCatalog.builtIn().methods().get(0);

    private final Line line = new Line(UUID.randomUUID().toString(), "method");

    private Transactions transactions;
    private BatchWriter writer;

    @BeforeEach
    void connect() {
        transactions = new Transactions(CDI.current().select(DataSource.class).get(), () -> Duration.ofSeconds(2));
        writer = new BatchWriter(transactions, Clock.systemUTC(), Language.EN);
    }

    @Test
    void onlyARunsHighestRevisionCountsAndNotIfItIsExcluded() {
        Run moved = run("a", 2, "J-2", null);
        store(run("a", 1, "J-1", null), moved, run("b", 1, "J-3", null), run("b", 2, "J-3", "air bubble"));

        var subjects = Set.of(Subject.sample("J-1"), Subject.sample("J-2"), Subject.sample("J-3"));
        assertThat(ask(history -> history.runsOf(subjects)).toArray()).containsExactly(moved);
        assertThat(ask(history -> history.runsAt(Set.of(NOON.toInstant()))).toArray())
                .containsExactly(moved);
        assertThat(ask(history -> history.runsAt(Set.of(NOON.toInstant().plusNanos(1000))))
                        .toArray())
                .isEmpty();
        assertThat(ask(history -> history.sampleInjectionsIn(Range.atLeast(moved.position()))
                                .values())
                        .toArray())
                .containsExactly("J-2");
        assertThat(ask(history -> history.sampleInjectionsIn(Range.greaterThan(moved.position()))
                                .values())
                        .toArray())
                .isEmpty();
    }

    @Test
    void checkpointsArePagedInOrderAndCanBeRemoved() {
        write(
                Map.of(),
                List.of(checkpoint("я", "4"), checkpoint("B", "1"), checkpoint("a", "2"), checkpoint("c", "3")));
        write(Map.of(), List.of(checkpoint("a", null), checkpoint("c", "30")));

        LineHistory.Page page = ask(history -> history.page("track", at("c"), 1));
        assertThat(page.before()).extracting(Checkpoint::position).containsExactly(at("B"));
        assertThat(page.from())
                .extracting(checkpoint -> new String(checkpoint.json(), UTF_8))
                .containsExactly("30");
    }

    @Test
    void aPageIsTheSameHoweverManyWereReadBeforeIt() {
        write(
                Map.of(),
                List.of(checkpoint("b", "1"), checkpoint("d", "2"), new Checkpoint("other", at("z"), new byte[] {'3'
                })));

        for (String track : List.of("track", "other", "none")) {
            for (String around : List.of("a", "b", "c", "d", "e")) {
                List<String> pages = ask(history -> Stream.generate(() -> history.page(track, at(around), 2))
                        .limit(20)
                        .map(page -> Lists.transform(page.before(), Checkpoint::position) + " "
                                + Lists.transform(page.from(), Checkpoint::position))
                        .toList());
                assertThat(pages).as(track + " around " + around).containsOnly(pages.get(0));
            }
        }
    }

    @Test
    void theLongestIdsFitTheIndexes() {
        var random = new Random(1); // random, so that PostgreSQL can't compress them
        Supplier<String> id =
                () -> new String(random.ints(200, 0x20000, 0x2A000).toArray(), 0, 200);
        Run run = run(id.get(), 1, id.get(), null);
        String track = "chart-trueness/" + id.get() + "/" + id.get();
        store(run);
        write(
                Map.of(track, List.of(result(id.get(), "x"))),
                List.of(new Checkpoint(track, run.position(), new byte[] {'1'})));

        assertThat(ask(history -> history.page(track, run.position(), 5)).from())
                .hasSize(1);
    }

    @Test
    void aNulIsTheDatasFault() {
        assertThatThrownBy(() -> store(run("a\0", 1, "J-1", null)))
                .matches(failure -> ((StoreException) failure).isCausedByData());
    }

    @Test
    void aFactIsIssuedOnlyWhenItChangesIsWithdrawnOrReturns() {
        own("one", result("J-1", "first"));
        own("one", result("J-1", "first"));
        own("one", result("J-1", "second"));
        write(Map.of("one", List.of(), "two", List.of(result("J-1", "second"))), List.of());
        own("one");
        assertThat(issued()).containsExactly("1 current", "2 current");

        own("two");
        own("two");
        own("two", result("J-1", "second"));
        assertThat(issued()).containsExactly("1 current", "2 current", "3 withdrawn", "4 current");
    }

    @Test
    void aFrozenBatchLosesItsLineAndCannotWrite() {
        assertThatThrownBy(() -> writer.withLines(Set.of(line), frozen -> {
                    own("one", result("J-1", "newer")); // waits for the lock, which the timeout frees
                    return frozen.write(
                            List.of(), evaluated(Map.of("one", List.of(result("J-1", "stale"))), List.of()), List.of());
                }))
                .matches(failure -> !((StoreException) failure).isCausedByData());
        assertThat(issued()).containsExactly("1 current");
    }

    private Run run(String id, int revision, String sample, String excluded) {
        return new Run(
                line,
                id,
                revision,
                NOON,
                new Purpose.Sample(sample, List.of()),
                List.of(),
                null,
                Map.of(),
                excluded,
                null,
                null,
                Map.of(),
                Acquisition.UNSTATED,
                List.of(),
                null,
                List.of(),
                null);
    }

    private Fact result(String sample, String label) {
        return Fact.of(
                line,
                "hash",
                new Result(
                        sample,
                        null,
                        Role.SAMPLE,
                        NOON,
                        Map.of("label", label),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of()));
    }

    private static Position at(String runId) {
        return new Position(NOON.toInstant(), runId);
    }

    private static Checkpoint checkpoint(String runId, String json) {
        return new Checkpoint("track", at(runId), json == null ? null : json.getBytes(UTF_8));
    }

    private void store(Run... runs) {
        var received = Stream.of(runs)
                .map(run -> new AcceptedInput(run, Json.bytes(run)))
                .toList();
        writer.withLines(
                Set.of(line),
                batch -> batch.write(
                        Lists.transform(
                                received, run -> new SentRun(new AdmittedRevision(run, run, null, null), Actor.KAFKA)),
                        List.of(),
                        List.of()));
    }

    private void own(String owner, Fact... facts) {
        write(Map.of(owner, List.of(facts)), List.of());
    }

    private void write(Map<String, List<Fact>> facts, List<Checkpoint> checkpoints) {
        writer.withLines(Set.of(line), batch -> batch.write(List.of(), evaluated(facts, checkpoints), List.of()));
    }

    private List<EvaluatedLine> evaluated(Map<String, List<Fact>> facts, List<Checkpoint> checkpoints) {
        Map<String, List<Conclusion>> concluded = Maps.transformValues(
                facts, owned -> Lists.transform(owned, fact -> new Conclusion.OfResult((Result) fact.content())));
        return List.of(new EvaluatedLine(line, METHOD, List.of(), new LineUpdate(concluded, checkpoints)));
    }

    private <T> T ask(Function<LineHistory, T> question) {
        return writer.withLines(Set.of(line), batch -> question.apply(batch.history(line)));
    }

    /** The revision and state of all that the line has issued. */
    private List<String> issued() {
        return transactions.call(sql -> sql.query(
                "SELECT body FROM fact JOIN fact_revision issued ON fact_id = id WHERE instrument = ? ORDER BY issued.revision",
                row -> {
                    Fact.Heading heading = Json.read(Sql.json(row, "body"), Fact.Heading.class);
                    return heading.revision() + " " + heading.state().code();
                },
                line.instrument()));
    }
}
