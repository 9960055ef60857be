package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an instrument says of an injection, under a label or a column's heading, and how each is read. */
public enum StatedCondition {
    VOLUME("(actual)?inj(ect(ion|ed)?)?vol(ume)?|volumeinjected|injektionsvolumen|injectionul|vol(ume)?"
            + "|об[ъь]?[её]м(ввода|инжекции|закола|вводимойпробы)?|вводимыйоб[ъь]?[её]м|进样(量|体积)|注入量"),
    DILUTION(
            "dil(ution)?(f|fact(or)?)?|df|verdünnung(sfaktor)?|(коэф[а-я]*|фактор|кратность)?(разбавлени|разведени)[ея]|稀释(因子|倍数)"),
    STATUS("(inj(ection)?|run|acq(uisition)?)?(status|state)|(статус|состояние)(ввода|анализа)?|状态"),
    DETECTOR("detector(name|type)?|detektor|(имя|название|тип)?детектора?|检测器"),
    AREA_UNIT("areaunits?|единиц[аы]площади");

    private static final Pattern WITH_UNIT =
            Pattern.compile("(?s)(.+?)(?:[ ,_/(\\[]++|(?= ?[(\\[]))([^ ,_/(\\[]{1,12}?)[)\\]]?");
    private static final Pattern AMOUNT =
            Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,20})?(?:[eE][-+]?\\d{1,2})?|[.,]\\d{1,20})\\s?(\\D.{0,11})?");
    private static final Pattern FACTOR =
            Pattern.compile("(?iu)(?:[xх×] ?)?([\\d.,]{1,24})(?: ?[xх×]| ?[:/] ?([\\d.,]{1,24}))?");
    private static final Pattern FINISHED = Pattern.compile(
            "(?:finish|complet|process|reprocess|acquir|analy[sz]|integrat|review|approv|accept|pass|releas|measur)(?:ed|e)?"
                    + "|done|ok|valid|success(?:ful)?|normal|fertig|beendet|abgeschlossen|termin(?:é|ée|ado|ato)|completa[dt]o|finalizado"
                    + "|(?:заверш[её]н|закончен|выполнен|обработан|готов|принят|измерен)[аоы]?|ок|норма|успешно|已?完成|完了|완료");
    private static final Pattern STOPPED = Pattern.compile(
            "interr[uo]|abort|stop|cancel|fail|error|fault|incomplete|unfinished|running|abgebr|unterbr|fehler|annul"
                    + "|прерв|останов|отмен|ошибк|сбой|незаверш|中[断斷止]|중단");
    private static final int LONGEST = 60;

    private final Pattern labels;

    StatedCondition(String labels) {
        this.labels = Pattern.compile(labels);
    }

    /** Whatever its case and punctuation. A volume's label may have a unit. */
    public static Optional<StatedCondition> labelled(String label) {
        if (label.length() > LONGEST) {
            return Optional.empty();
        }
        String key = Units.key(label);
        return Arrays.stream(values())
                .filter(condition -> condition.labels.matcher(key).matches())
                .findFirst()
                .or(() -> Optional.ofNullable(volumeUnit(label) == null ? null : VOLUME));
    }

    /** A volume in µL, which is its unit unless it or its label says another. Null if it is no number above 0. */
    public static @Nullable Double microlitres(String label, String value) {
        Matcher amount = AMOUNT.matcher(value);
        if (!amount.matches()) {
            return null;
        }
        Double scale = amount.group(2) != null
                ? Units.microlitres(amount.group(2))
                : requireNonNullElse(volumeUnit(label), 1.0);
        var number = new BigDecimal(amount.group(1).replace(',', '.'));
        return scale == null || number.signum() == 0
                ? null
                : number.multiply(BigDecimal.valueOf(scale)).doubleValue();
    }

    /** The factor of 20, x20, 1:20 or 5/100. Null if it is none of them, or not above 0. */
    public static @Nullable Double dilution(TableNumbers tableNumbers, Row row, int column) {
        try {
            Double number = tableNumbers.read(row, column);
            return number != null && number > 0 ? number : null;
        } catch (UnreadableFileException noPlainNumber) {
            return dilution(row.cell(column));
        }
    }

    static @Nullable Double dilution(String value) {
        Matcher parts = FACTOR.matcher(value);
        Double first = parts.matches() ? Doubles.tryParse(parts.group(1).replace(',', '.')) : null;
        if (first == null || first == 0) {
            return null;
        }
        if (parts.group(2) == null) {
            return first;
        }
        Double second = Doubles.tryParse(parts.group(2).replace(',', '.'));
        return second == null || second == 0 ? null : second / first;
    }

    /** Whether a status says that the run came to its end. One that is not understood doesn't. */
    public static boolean isFinished(String status) {
        return FINISHED.matcher(Units.key(status)).matches();
    }

    /** Whether a status says outright that the run did not. */
    public static boolean isStopped(String status) {
        return STOPPED.matcher(Units.key(status)).find();
    }

    private static @Nullable Double volumeUnit(String label) {
        Matcher parts = WITH_UNIT.matcher(label);
        return label.length() <= LONGEST
                        && parts.matches()
                        && VOLUME.labels.matcher(Units.key(parts.group(1))).matches()
                ? Units.microlitres(parts.group(2))
                : null;
    }
}
