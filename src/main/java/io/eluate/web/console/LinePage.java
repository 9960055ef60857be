package io.eluate.web.console;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Ints;
import io.eluate.line.LineState;
import io.eluate.run.Line;
import io.eluate.store.SearchWords;
import io.eluate.store.repository.LineStates;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some of the laboratory's lines, those that need attention first.
 *
 * @param search the part of an instrument's name that was asked for
 * @param searchable whether there are more lines than a page holds
 * @param first the place of the first that is shown, from 1
 * @param found how many match the search
 */
public record LinePage(
        String path, String search, boolean searchable, List<LineStates.Reading> shown, int first, int found) {
    static final int SIZE = 20;

    private static final String SEARCH = "q";
    private static final String PAGE = "page";

    private enum Need {
        HELD,
        OPEN_ALERTS,
        OTHER_WORK,
        NOTHING
    }

    /** Lines of one need keep their order. A page past the end is the last, since lines move as they are seen to. */
    static LinePage of(String path, PageRequest request, List<LineStates.Reading> all, Set<Line> withOpenAlerts) {
        String search = request.query().value(SEARCH);
        String wanted = SearchWords.folded(search);
        ListMultimap<Need, LineStates.Reading> byNeed =
                MultimapBuilder.enumKeys(Need.class).arrayListValues().build();
        all.stream()
                .filter(it -> wanted.isEmpty()
                        || SearchWords.folded(it.line().instrument()).contains(wanted))
                .forEach(it -> byNeed.put(need(it, withOpenAlerts), it));
        Integer page = request.parameter(
                PAGE, text -> Optional.ofNullable(Ints.tryParse(text)).filter(number -> number > 0));
        int skipped = SIZE * Math.min(page == null ? 0 : page - 1, Math.max(0, byNeed.size() - 1) / SIZE);
        return new LinePage(
                path,
                search,
                all.size() > SIZE || !search.isEmpty(),
                byNeed.values().stream().skip(skipped).limit(SIZE).toList(),
                skipped + 1,
                byNeed.size());
    }

    public int last() {
        return first + shown.size() - 1;
    }

    public @Nullable String previous() {
        return first == 1 ? null : Links.to(path, query(number() - 1));
    }

    public @Nullable String next() {
        return last() >= found ? null : Links.to(path, query(number() + 1));
    }

    /** This same page, with one of its lines chosen. */
    public String choosing(Line line) {
        return Links.to(
                path, query(number()).with("instrument", line.instrument()).with("method", line.method()));
    }

    private int number() {
        return first / SIZE + 1;
    }

    private Form query(int page) {
        Form query = new Form(search.isEmpty() ? Map.of() : Map.of(SEARCH, search));
        return page == 1 ? query : query.with(PAGE, Integer.toString(page));
    }

    private static Need need(LineStates.Reading reading, Set<Line> withOpenAlerts) {
        if (!reading.inControl()) {
            return Need.HELD;
        }
        if (withOpenAlerts.contains(reading.line())) {
            return Need.OPEN_ALERTS;
        }
        return reading.earlierDefinition()
                        || reading.lasting().state().due().stream().anyMatch(LineState.Due::overdue)
                ? Need.OTHER_WORK
                : Need.NOTHING;
    }
}
