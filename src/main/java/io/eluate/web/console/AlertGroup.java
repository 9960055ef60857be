package io.eluate.web.console;

import static java.util.Comparator.comparing;

import com.google.common.collect.Iterables;
import io.eluate.fact.Alert;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.json.Coded;
import io.eluate.wording.Phrases;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The alerts of one cause, as the pages show them. The gravest comes first, and speaks for the group. */
public record AlertGroup(List<Member> members) {
    private static final int MOST_NAMED = 2;
    private static final int MOST_PREVIEWED = 4;

    public enum Progress implements Coded {
        TO_DO,
        MENDED,
        ANSWERED
    }

    /** {@code mended} says what shows that its fault is over, if anything does. */
    public record Member(
            AlertView view, boolean answered, @Nullable String mended) {
        public Progress progress() {
            return answered ? Progress.ANSWERED : mended == null ? Progress.TO_DO : Progress.MENDED;
        }

        public Alert alert() {
            return view.alert();
        }
    }

    private static final Comparator<Member> ORDER = comparing(Member::progress)
            .thenComparing(it -> it.alert().severity(), Comparator.reverseOrder())
            .thenComparing(it -> it.alert().acquiredAt())
            .thenComparing(it -> it.alert().rule())
            .thenComparing(it -> it.alert().message());

    /** What still needs doing first, and of that the actions. */
    static final Comparator<AlertGroup> BY_URGENCY = comparing(AlertGroup::progress)
            .thenComparing(it -> !it.toDo() || it.first().alert().severity() != Severity.ACTION);

    public AlertGroup {
        members = members.stream().sorted(ORDER).toList();
    }

    public AlertView first() {
        return members.get(0).view();
    }

    /** That of the member that has come least far. */
    public Progress progress() {
        return members.get(0).progress();
    }

    public boolean toDo() {
        return progress() == Progress.TO_DO;
    }

    /** That of the first member that is on one. */
    public @Nullable String chart() {
        return Iterables.getFirst(distinct(it -> Stream.ofNullable(it.view().chart())), null);
    }

    public String link() {
        return "/alerts/" + first().fact().id();
    }

    /** A chart's signal gives the headline only where no other rule was broken. */
    public String headline() {
        Alert lead = members.stream()
                .map(Member::alert)
                .min(comparing(alert -> alert.signal() != null))
                .orElseThrow();
        return words().fill(
                        "headline." + lead.rule().code(),
                        some(distinct(it -> Stream.of(Objects.toString(
                                it.alert().reportNumber(), it.alert().subject())))));
    }

    /** Empty where its alerts name none. */
    public String analytes() {
        return some(distinct(
                it -> Stream.ofNullable(it.alert().analyte()).map(it.view().method()::name)));
    }

    public List<Member> preview() {
        return members.subList(0, Math.min(members.size(), MOST_PREVIEWED));
    }

    public int unpreviewed() {
        return members.size() - preview().size();
    }

    public List<Member> open() {
        return members.stream().filter(it -> !it.answered()).toList();
    }

    public List<Rule> rules() {
        return distinct(it -> Stream.of(it.alert().rule()));
    }

    public List<String> clauses() {
        return distinct(it -> Stream.of(it.alert().clause()));
    }

    /** Of the members that have come least far. */
    public List<String> advice() {
        return distinct(it -> it.progress() == progress() ? Stream.of(it.alert().advice()) : Stream.empty());
    }

    public List<String> mended() {
        return distinct(it -> Stream.ofNullable(it.mended()));
    }

    public List<String> affectedSamples() {
        return distinct(it -> Stream.ofNullable(it.alert().affectedSamples()).flatMap(List::stream));
    }

    private <T> List<T> distinct(Function<Member, Stream<T>> parts) {
        return members.stream().flatMap(parts).distinct().toList();
    }

    private String some(List<String> names) {
        return names.size() <= MOST_NAMED + 1
                ? String.join(", ", names)
                : words().fill("and-more", String.join(", ", names.subList(0, MOST_NAMED)), names.size() - MOST_NAMED);
    }

    private Phrases words() {
        return first().method().words();
    }
}
