package io.eluate.web.console;

import io.eluate.store.repository.FactPage;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The way from a page of a list to the next, and back to the first. */
public record Paging(@Nullable String newest, @Nullable String older) {
    static final int SIZE = 50;
    private static final String BEFORE = "before";

    static Paging of(String path, PageRequest request, FactPage<?> page) {
        return of(path, request, page.next());
    }

    static Paging of(String path, PageRequest request, FactPage.@Nullable Cursor next) {
        Form first = request.query().without(BEFORE, "lang", FormNotice.KEY);
        return new Paging(
                request.query().has(BEFORE) ? Links.to(path, first) : null,
                next == null ? null : Links.to(path, first.with(BEFORE, next.at() + "_" + next.id())));
    }

    static FactPage.@Nullable Cursor before(PageRequest request) {
        return request.parameter(BEFORE, text -> {
            int split = text.indexOf('_');
            return FormTimes.parse(text.substring(0, Math.max(0, split)), Instant::parse)
                    .map(at -> new FactPage.Cursor(at, text.substring(split + 1)));
        });
    }
}
