package io.eluate.gateway;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.eluate.instrumentfile.TableNumbers;
import io.eluate.instrumentfile.Units;
import io.eluate.method.Compound;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link SequenceTable} that holds one figure of one compound, as its title and the cells under that say.
 *
 * @param component as the table spells it
 * @param id the method's, if it has that compound
 */
record ComponentColumn(
        int index,
        Figure figure,
        String component,
        @Nullable String id,
        @Nullable String unit,
        @Nullable String detector) {
    enum Figure {
        AREA("area|peak area|площадь|площадь пика"),
        RETENTION("ret(?:en)?\\.? ?time|retention time|r\\. ?time|rt|время удерживания|время выхода"),
        /** The retention time, where no column says so more plainly. */
        TIME("time|время"),
        HEIGHT("height|peak height|высота пика|высота"),
        AMOUNT("amount|conc\\.?|concentration|quantity|количество|концентрация|содержание");

        private final Pattern title;

        Figure(String words) {
            this.title = Pattern.compile("(?iu)(?:(.+?)[ :,_-]+)??(?:" + words + ")(?:[ :,_-]+(.+))?");
        }
    }

    /** Rel. Area and Area Ratio are other figures, and no compounds. */
    private static final Pattern QUALIFIER = Pattern.compile(
            "(?iuU)%|\\b(?:rel|relative|ratio|total|sum|corr|corrected|norm|normali[sz]ed|percent|mean|average|rsd|sd|units?|reject|threshold|height|raw"
                    + "|отн\\w*|общая|сумм\\w+|средн\\w+|доля)\\b");

    private static final Pattern CHANNEL = Pattern.compile(
            "(?iu)\\p{L}+(?:_\\p{L}+)*_\\d|(?:uv|vis|ri|rid|cd|ecd|ed|fid|tcd|dad|pda|vwd|fld|elsd|detector|channel|детектор|канал)(?!\\p{L}).*");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern TOKEN = Pattern.compile("(?<=[ ,])([^ ,]+)(?=[ ,]|$)");
    /** MagIC Net's analysis, component and figure, as in Anions.Nitrate as N.Area. */
    private static final Pattern DOTTED = Pattern.compile(
            "(?iu)[^.]{2,}\\.(\\S.*)\\.((?:area|height|retention time|concentration)(?: ?[(\\[].+[)\\]])?)");

    private static final int LONGEST = 100;

    static boolean isTitleOf(Figure figure, String cell) {
        if (cell.length() >= LONGEST || TableNumbers.isNumber(cell)) {
            return false;
        }
        Matcher dotted = DOTTED.matcher(cell);
        String title = TypedText.tidy(dotted.matches() ? dotted.group(2) : cell);
        return figure.title.matcher(title.replace("(", " (").replace("[", " [")).matches();
    }

    static boolean isDotted(String title) {
        return title.length() < LONGEST && DOTTED.matcher(title).matches();
    }

    /** @param below the cells between the title and the first injection */
    static Optional<ComponentColumn> of(int index, String title, List<String> below, TableOptions options) {
        if (title.length() >= LONGEST) {
            return Optional.empty();
        }
        Matcher dotted = DOTTED.matcher(title);
        if (dotted.matches()) {
            return of(index, dotted.group(2), List.of(dotted.group(1)), options);
        }
        Optional<ComponentColumn> other = Optional.empty();
        for (Figure figure : Figure.values()) {
            // A compound's own name may have brackets or a letter that is also a unit, so units come off only as
            // needed.
            List<String> units = new ArrayList<>();
            String text = title;
            for (int step = 0; step < 3; step++) {
                text = step == 0 ? text : withoutUnits(text, step == 1 ? BRACKETED : TOKEN, figure, units);
                Optional<ComponentColumn> column = read(index, figure, text, units, below, options);
                if (column.filter(ComponentColumn::isAnalyte).isPresent()) {
                    return column;
                }
                other = step == 2 && other.isEmpty() ? column : other;
            }
        }
        return other;
    }

    /** Or an internal standard: any compound of the method. */
    boolean isAnalyte() {
        return id != null;
    }

    /** Whether both are of one compound, even under two of its names. */
    boolean isBeside(ComponentColumn other) {
        return component.equalsIgnoreCase(other.component) || (id != null && id.equals(other.id));
    }

    private static Optional<ComponentColumn> read(
            int index, Figure figure, String title, List<String> titleUnits, List<String> below, TableOptions options) {
        Matcher parts = figure.title.matcher(title);
        if (!parts.matches()
                || (figure != Figure.AMOUNT && below.stream().anyMatch(cell -> cell.matches("[(\\[]?%[)\\]]?")))) {
            return Optional.empty();
        }
        Predicate<String> known = text -> options.compoundNamed(text).isPresent();
        List<String> inTitle = Stream.of(parts.group(1), parts.group(2))
                .filter(Objects::nonNull)
                .map(text -> known.test(text) ? text : unbracketed(text))
                .toList();
        List<String> units = new ArrayList<>(titleUnits);
        List<String> texts = new ArrayList<>();
        for (String cell : below) {
            if (!known.test(cell) && isUnit(unbracketed(cell), figure)) {
                units.add(unbracketed(cell));
            } else if (!TableNumbers.isAbsent(cell)
                    && CharMatcher.forPredicate(Character::isLetter).matchesAnyOf(cell)) {
                texts.add(cell);
            }
        }
        if (inTitle.size() > 1
                || (!inTitle.isEmpty()
                        && !known.test(inTitle.get(0))
                        && (QUALIFIER.matcher(inTitle.get(0)).find()
                                || texts.stream().anyMatch(known)))) {
            return Optional.empty();
        }
        return inTitle.stream()
                .findFirst()
                .or(() -> texts.stream().filter(known).findFirst())
                .or(() -> Lists.reverse(texts).stream()
                        .filter(CHANNEL.asMatchPredicate().negate())
                        .findFirst())
                .map(component -> new ComponentColumn(
                        index,
                        figure,
                        component,
                        options.compoundNamed(component).map(Compound::id).orElse(null),
                        Iterables.getFirst(units, null),
                        texts.stream()
                                .filter(text -> !text.equals(component) && !known.test(text))
                                .findFirst()
                                .orElse(null)));
    }

    private static String withoutUnits(String title, Pattern place, Figure figure, List<String> units) {
        String rest = place.matcher(title).replaceAll(found -> {
            boolean isUnit = isUnit(found.group(1), figure)
                    && (figure != Figure.AREA || found.group(1).length() > 1);
            if (isUnit) {
                units.add(found.group(1));
            }
            return isUnit ? " " : Matcher.quoteReplacement(found.group());
        });
        return CharMatcher.anyOf(" ,").trimFrom(TypedText.tidy(rest));
    }

    private static boolean isUnit(String text, Figure figure) {
        return switch (figure) {
            case AREA, HEIGHT -> Units.isOfArea(text);
            case RETENTION, TIME -> Units.perMinute(text) != null;
            case AMOUNT -> text.matches("(?iu)\\S{1,6}/\\S{1,6}|pp[mb]|%|[mµu]m");
        };
    }

    private static String unbracketed(String text) {
        Matcher brackets = BRACKETED.matcher(text);
        return brackets.matches() ? brackets.group(1) : text;
    }
}
