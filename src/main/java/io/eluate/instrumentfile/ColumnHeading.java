package io.eluate.instrumentfile;

import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column's title, in English or Russian.
 *
 * @param title without the unit
 */
record ColumnHeading(Kind kind, String title, @Nullable String unit) {
    /** Each with its spellings, in lower case and without spaces or punctuation. */
    enum Kind {
        NAME(
                "(peak|compound|component|analyte|substance)?name|compound|component|analyte|substance"
                        + "|(название|наименование|имя)(пика|компонента|вещества|соединения)?|компонент|вещество|соединение|аналит"),
        TIME("(peak|apex)?(r|ret|reten|retention)?time|rt|tr|t|retention|xminutes|min(ute)?s?|sec(ond)?s?|zeit"
                + "|время(уд[а-я]*|выхода|пика)?|ву|tуд|мин(уты)?|сек(унды)?"),
        AREA("(peak)?area|площадь(пика)?|sпика"),
        HEIGHT("(peak)?height|высота(пика)?"),
        START("(peak)?start(time)?|itime|procfrom|начало(пика)?|времяначала"),
        END("(peak)?(end|stop)(time)?|ftime|procto|конец(пика)?|время(конца|окончания)"),
        HALF_WIDTH("(peak)?w(idth)?(at)?(50%?|05|12|h|half(height)?)|fwhm|halfwidth|halfheightwidth|полуширина(пика)?"
                + "|ширина(пика)?(на)?(50%|полувысоте|половиневысоты)"),
        BASE_WIDTH("(peak)?w(idth)?(at)?(b|base(line)?|tangent|usp)|(base(line)?|tangent|usp)width"
                + "|ширина(пика)?(у|по|в|на)?основани[яюи]"),
        LEFT_TENTH("left(tenth|width10%)"),
        RIGHT_TENTH("right(tenth|width10%)"),
        WAVELENGTH("wavelength(nm)?|длинаволны|λ"),
        CHANNEL("channel(name)?|sig|detector|канал|детектор"),
        SAMPLE("(sample|injection)(name|id)?|проба|образец|(имя|название)(пробы|образца)"),
        AMOUNT("amount|conc(entration)?|quantity|количество|концентрация|содержание"),
        STEP("step|schritt|шаг"),
        /** A share of the total, which tells a peak table and is never an area. */
        SHARE("(rel|relative|%)(area|height)%?|(area|height|площадь|высота)(пика)?%|отн[а-я]*площадь%?"),
        OTHER("");

        private final Pattern spellings;

        Kind(String spellings) {
            this.spellings = Pattern.compile("(?:" + spellings + ")(?:min)?");
        }
    }

    private static final List<Pattern> WITH_UNIT = Stream.of(
                    "(.*?)\\s*[(\\[]([^(\\[]*)[)\\]]",
                    "(.*?)\\s*,\\s*([^,]*)",
                    "(?iu)(.*?)(?:[\\s_/]+| in )(min|minutes|s|sec|seconds|ms|мин|с|сек)\\.?",
                    "(.*?)\\s+(\\S+[*·×]\\S+|[mµu]?(?:AU|V))")
            .map(form -> Pattern.compile(form, Pattern.DOTALL))
            .toList();
    private static final Pattern NANOMETRES = Pattern.compile(
            "(?iu)(?<![\\d.])(\\d{3}(?:[.,]\\d{1,2})?)(?= ?(?:nm|нм))|(?<=Sig=)(\\d{3}(?:\\.\\d+)?)|^(\\d{3}(?:[.,]\\d+)?)$");
    private static final Set<String> BARE = Set.of("name", "time", "имя", "название", "наименование", "время");
    private static final int LONGEST = 120;

    static ColumnHeading of(String cell) {
        if (cell.length() > LONGEST) {
            return new ColumnHeading(Kind.OTHER, cell, null);
        }
        Kind whole = kind(cell);
        for (Pattern form : WITH_UNIT) {
            Matcher parts = form.matcher(cell);
            if (parts.matches() && !parts.group(2).contains("%")) {
                Kind kind = kind(parts.group(1));
                return new ColumnHeading(
                        kind == Kind.OTHER ? whole : kind,
                        parts.group(1),
                        Strings.emptyToNull(parts.group(2).strip()));
            }
        }
        return new ColumnHeading(whole, cell, whole == Kind.TIME && Units.perMinute(cell) != null ? cell : null);
    }

    static List<ColumnHeading> of(Row row) {
        return row.cells().subList(0, row.width()).stream()
                .map(ColumnHeading::of)
                .toList();
    }

    /** The first column of that kind, or -1. */
    static int column(List<ColumnHeading> headings, Kind kind) {
        return headings.stream().map(ColumnHeading::kind).toList().indexOf(kind);
    }

    /** As {@link #column}, but beside "Compound" or "RT" a bare "Name" or "Time" is the injection's. */
    static int peakColumn(List<ColumnHeading> headings, Kind kind) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).kind() == kind)
                .filter(column -> !BARE.contains(Units.key(headings.get(column).title())))
                .findFirst()
                .orElse(column(headings, kind));
    }

    /** The wavelength in a channel's name or description, such as "WVL:254 nm" or "Sig=210,4". */
    static @Nullable Double wavelength(@Nullable String text) {
        Matcher found = NANOMETRES.matcher(Strings.nullToEmpty(text));
        return found.find() ? Double.valueOf(found.group().replace(',', '.')) : null;
    }

    /** With its unit. */
    String written() {
        return unit == null || unit.equals(title) ? title : title + " (" + unit + ")";
    }

    /** How many of this column's unit make a minute. */
    double perMinute() throws UnreadableFileException {
        if (unit == null) {
            return 1;
        }
        Double known = Units.perMinute(unit);
        if (known == null) {
            throw new UnreadableFileException(FileProblem.UNKNOWN_TIME_UNIT, Sheet.brief(title), Sheet.brief(unit));
        }
        return known;
    }

    private static Kind kind(String title) {
        String key = Units.key(title);
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.spellings.matcher(key).matches())
                .findFirst()
                .orElse(Kind.OTHER);
    }
}
