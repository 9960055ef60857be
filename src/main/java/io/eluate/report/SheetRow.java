package io.eluate.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.json.Coded;
import io.eluate.method.Definition;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One analyte of one result, as the cells of an export.
 *
 * @param entry absent from the one row of a result that has no analytes
 */
record SheetRow(Published<Result> published, @Nullable ResultEntry entry, MethodWording method) {
    /** A bare +03:00 would be a formula. */
    private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern("'UTC'xxx", Locale.ROOT);

    static List<SheetRow> of(
            Published<Result> published, Function<String, Definition> definitionByHash, Phrases words) {
        var method = new MethodWording(
                words, definitionByHash.apply(requireNonNull(published.heading().definition())));
        if (published.content().heldWithoutEntries().isPresent()) {
            return List.of(new SheetRow(published, null, method));
        }
        return published.content().analytes().stream()
                .map(entry -> new SheetRow(published, entry, method))
                .toList();
    }

    SheetCell cell(SheetColumn column) {
        Result result = published.content();
        Phrases words = method.words();
        return switch (column) {
            case SAMPLE -> text(result.sample());
            case INJECTED -> new SheetCell.Time(result.acquiredAt().toLocalDateTime());
            case OFFSET -> text(OFFSET.format(result.acquiredAt()));
            case INSTRUMENT -> text(published.line().instrument());
            case STANDARD -> text(method.standard());
            case ROLE -> term(result.role());
            case ANALYTE -> ofEntry(it -> text(method.name(it.analyte())));
            case STATUS -> ofEntry(it -> term(it.status()));
            case RELEASE -> text(words.say(release()));
            case REASON -> ofEntry(it -> term(it.reason()));
            case VALUE -> ofEntry(it -> figure(it.value()));
            case UNCERTAINTY -> ofEntry(it -> figure(it.uncertainty()));
            case LIMIT -> ofEntry(it -> figure(it.limit()));
            case UNIT ->
                ofEntry(it -> it.unit() == null
                        ? SheetCell.EMPTY
                        : text(method.words().of(it.unit())));
            case TEXT -> ofEntry(it -> text(words.text(it)));
            case BASIS ->
                ofEntry(it -> it.basis() == null
                        ? SheetCell.EMPTY
                        : text(method.words().of(it.basis())));
            case FLAGS -> ofEntry(it -> list(it.flags().stream().map(words::of)));
            case CLAUSE -> ofEntry(it -> text(method.clause(it)));
            case LABELS ->
                list(result.labels().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(label -> label.getKey() + ": " + label.getValue()));
            case RUNS -> list(result.runs().stream().map(Result.Source::runId));
            case REVISION -> figure(BigDecimal.valueOf(published.revision()));
            case ID -> text(published.id());
        };
    }

    /** A withdrawn result keeps its statuses, so they alone would let it pass for final. */
    private String release() {
        if (published.withdrawn()) {
            return "withdrawn";
        }
        return published.content().releasable() ? "final" : "not-for-release";
    }

    private SheetCell ofEntry(Function<ResultEntry, SheetCell> cell) {
        return entry == null ? SheetCell.EMPTY : cell.apply(entry);
    }

    private SheetCell term(@Nullable Coded code) {
        return code == null ? SheetCell.EMPTY : text(method.words().of(code));
    }

    private static SheetCell figure(@Nullable BigDecimal value) {
        return value == null ? SheetCell.EMPTY : new SheetCell.Figure(value);
    }

    private static SheetCell list(Stream<String> items) {
        return text(items.collect(joining("; ")));
    }

    private static SheetCell text(String text) {
        return new SheetCell.Text(text);
    }
}
