package io.eluate.wording;

import io.eluate.fact.Problem;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.json.Coded;
import io.eluate.method.explanation.CalculationStep;
import io.eluate.metrology.Basis;
import io.eluate.metrology.Decimals;
import io.eluate.run.Purpose;
import io.eluate.run.StandardLot;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Codes, numbers and times as one language writes them. */
public final class Phrases {
    /** Of a figure that is only read, and is not worked with further. */
    static final int ROUGH_DIGITS = 3;

    private static final int R2_DECIMALS = 6;
    private static final String ABSENT = "—";

    private final Language language;
    private final ResourceBundle own;
    private final ResourceBundle terms;
    private final EntryWording entries;
    private final DateTimeFormatter time;
    private final DateTimeFormatter date;

    /** {@code bundle} names the phrases in {@code wording/} that are looked in before the common terms. */
    public Phrases(Language language, String bundle) {
        this.language = language;
        this.own = ResourceBundle.getBundle("wording." + bundle, language.locale());
        this.terms = ResourceBundle.getBundle("wording.terms", language.locale());
        this.entries = new EntryWording(language);
        this.time = DateTimeFormatter.ofPattern(terms.getString("time"));
        this.date = DateTimeFormatter.ofPattern(terms.getString("date"));
    }

    public Language language() {
        return language;
    }

    public String say(String key) {
        return (own.containsKey(key) ? own : terms).getString(key);
    }

    /** A phrase with its {0}, {1}, … filled in. Only such a phrase doubles its apostrophes. */
    public String fill(String key, Object... values) {
        return MessageFormat.format(
                say(key), Arrays.stream(values).map(String::valueOf).toArray());
    }

    public String of(Coded code) {
        return say(((Enum<?>) code).getDeclaringClass().getSimpleName() + "." + code.code());
    }

    public String of(Unit unit) {
        return entries.unit(unit);
    }

    public String of(Basis basis) {
        String key = "Basis." + basis.code();
        return terms.containsKey(key) ? say(key) : fill("Basis.mean-of-n", basis.determinations());
    }

    public String message(Problem problem) {
        return new ProblemWording(language).message(problem);
    }

    /** With the digits that it has, which say how it was rounded. */
    public String exact(BigDecimal value) {
        return language.number(value);
    }

    /** A working figure, to six significant digits. An absent one is a dash. */
    public String figure(@Nullable Number value) {
        return significant(value, CalculationStep.DIGITS);
    }

    /** A figure that is only read, to three significant digits. An absent one is a dash. */
    public String rough(@Nullable Number value) {
        return significant(value, ROUGH_DIGITS);
    }

    /** To so many significant digits. An absent figure is a dash. */
    public String significant(@Nullable Number value, int digits) {
        return decimal(value).map(it -> exact(Decimals.significant(it, digits))).orElse(ABSENT);
    }

    /** To so many decimals. An absent figure is a dash. */
    public String fixed(@Nullable Number value, int decimals) {
        return beside(value, decimals, List.of());
    }

    /** To so many decimals, or as many more as keep it on its own side of each limit: 5.004 beside 5 is not 5.0. */
    public String beside(@Nullable Number value, int decimals, List<BigDecimal> limits) {
        return decimal(value)
                .map(it -> exact(Decimals.round(it, Decimals.decimalsBeside(it, decimals, limits))))
                .orElse(ABSENT);
    }

    private static Optional<BigDecimal> decimal(@Nullable Number value) {
        return Optional.ofNullable(value)
                .filter(it -> Double.isFinite(it.doubleValue()))
                .map(it -> new BigDecimal(it.toString()));
    }

    /** As the instrument's clock showed it. */
    public String time(OffsetDateTime at) {
        return time.format(at);
    }

    /** By the service's clock, with its offset. */
    public String moment(Instant at) {
        ZonedDateTime local = at.atZone(ZoneId.systemDefault());
        return time.format(local) + " UTC"
                + (local.getOffset().equals(ZoneOffset.UTC)
                        ? ""
                        : local.getOffset().getId());
    }

    public String date(OffsetDateTime at) {
        return date.format(at);
    }

    public String text(ResultEntry entry) {
        return entries.text(entry);
    }

    public String brief(ResultEntry entry) {
        return entries.brief(entry);
    }

    /** What was done to a sample before it was injected or weighed. Empty for a run of any other kind. */
    public String preparation(Purpose purpose) {
        if (purpose instanceof Purpose.Fat fat) {
            return fill("preparation.fat", figure(fat.sampleMgPerMl()), figure(fat.cholestaneMgPerMl()));
        }
        if (purpose instanceof Purpose.Weighing weighing) {
            return fill("preparation.weighing", figure(weighing.fatG()), figure(weighing.chocolateG()));
        }
        if (!(purpose instanceof Purpose.Prepared prepared)) {
            return "";
        }
        List<Step> steps = prepared.preparation();
        return steps.isEmpty()
                ? say("step.none")
                : steps.stream().map(this::step).collect(Collectors.joining("; "));
    }

    /** A standard's lot, with whatever is known of it. */
    public String lot(StandardLot it) {
        return Stream.of(
                        it.lot(),
                        it.purity() == null ? null : fill("lot.purity", exact(it.purity())),
                        it.preparedAt() == null ? null : fill("lot.prepared", date(it.preparedAt())),
                        it.expiresAt() == null ? null : fill("lot.expires", date(it.expiresAt())))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    public String r2(Double r2) {
        return "R² = " + r2Figure(r2);
    }

    /** Rounded down, so that it never seems to reach a limit that it misses. */
    public String r2Figure(double r2) {
        return exact(Decimals.of(r2).setScale(R2_DECIMALS, RoundingMode.FLOOR));
    }

    private String step(Step step) {
        if (step instanceof Step.ByVolume volume) {
            return fill("step.volume", figure(volume.aliquotMl()), figure(volume.flaskMl()));
        }
        if (step instanceof Step.ByMass mass) {
            return fill("step.mass", figure(mass.sampleG()), figure(mass.totalG()));
        }
        return "× " + figure(step.factor());
    }
}
