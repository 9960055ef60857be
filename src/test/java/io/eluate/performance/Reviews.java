package io.eluate.performance;

import io.eluate.fact.Result;
import io.eluate.method.Method;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import java.util.Iterator;

final class Reviews {
    static final Period ALWAYS = new Period(null, null);

    private Reviews() {}

    static Performance of(Bench bench, Method method, Period period) {
        return of(bench, method, method, period);
    }

    static Performance of(Bench bench, Method madeWith, Method today, Period period) {
        var review = new PerformanceReview(period);
        review.add(new Line("hplc-1", today.id()), today, issued(bench, madeWith));
        return review.performance();
    }

    static Iterator<PerformanceReview.Issued> issued(Bench bench, Method method) {
        return bench.facts(Result.class).stream()
                .map(result -> new PerformanceReview.Issued(result, method.definition()))
                .iterator();
    }
}
