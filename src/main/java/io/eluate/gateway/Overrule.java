package io.eluate.gateway;

import io.eluate.json.Coded;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A kind of objection that the analyst can set aside, with {@code --overrule} or in the sheet's column of that name. */
public enum Overrule implements Coded {
    DILUTION("разбавление", "if the preparation is right"),
    SAMPLE_NAME("имя пробы", "if the row is right"),
    PREPARATION("подготовка", "if the concentrations are those that were injected"),
    VOLUME("объем", "if the sheet is right"),
    ERROR_CELL("ошибка в ячейке", "if it stands for no value"),
    EMPTY_AREA("пустая площадь", "if there was no peak"),
    TIME_ORDER("порядок времени", "if the times are right"),
    UNREAD_COLUMN("непрочитанный столбец", "if it has no bearing on the result"),
    COPY("копия", "if it is an injection of its own"),
    /** Only as a flag: left in a row, it would let every later injection replace this one too. */
    OVERWRITTEN("", "if every such file is the same injection exported again");

    private final String russian;
    private final String condition;

    Overrule(String russian, String condition) {
        this.russian = russian;
        this.condition = condition;
    }

    public static Optional<Overrule> named(String word) {
        String key = TypedText.key(word);
        return Arrays.stream(values())
                .filter(kind -> !key.isEmpty()
                        && (TypedText.key(kind.code()).equals(key)
                                || TypedText.key(kind.russian).equals(key)))
                .findFirst();
    }

    /** Those of a sheet's cell. */
    static Set<Overrule> listed(String cell) throws UnusableInputException {
        Set<Overrule> kinds = EnumSet.noneOf(Overrule.class);
        for (String word : TypedText.list(cell)) {
            kinds.add(named(word)
                    .filter(kind -> kind != OVERWRITTEN)
                    .orElseThrow(() ->
                            new UnusableInputException("'%s' cannot be overruled in a row; expected any of %s"
                                    .formatted(
                                            word,
                                            Arrays.stream(values())
                                                    .filter(kind -> kind != OVERWRITTEN)
                                                    .map(Overrule::code)
                                                    .collect(Collectors.joining(", "))))));
        }
        return kinds;
    }

    /** Ends the message of an objection. */
    String advice() {
        return "%s, or write %s under 'overrule' in its row of the sequence sheet".formatted(flagAdvice(), code());
    }

    String flagAdvice() {
        return "; %s, give --overrule %s".formatted(condition, code());
    }
}
