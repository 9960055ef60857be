package io.eluate.release;

import io.eluate.json.Coded;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A label with a row of its own in a report. Its keys are matched whatever their case, spaces and punctuation. */
public enum LabelKind implements Coded {
    CUSTOMER("customer|заказчик", "client|клиент|заявитель"),
    CONTACT("customer(address|contacts?)|(адрес|контакты)заказчика", "contacts?|контакты?"),
    PRODUCT("product|продукт|продукция", "description|наименование|описание"),
    BATCH("batch|партия|номерпартии", "lot"),
    CONDITION("samplecondition|состояние(пробы|образца)", "condition|состояние"),
    SAMPLING("sampling(method)?", "(метод)?отбора?(проб|пробы)?"),
    SAMPLED("sampled(at|on)?|samplingdate", "датаотбора(проб|пробы)?|отобран[ао]?"),
    RECEIVED("received(at|on)?|datereceived", "получен[ао]?|дата(получения|поступления)");

    private final Pattern keys;
    private final Pattern otherKeys;

    LabelKind(String keys, String otherKeys) {
        this.keys = Pattern.compile(keys);
        this.otherKeys = Pattern.compile(otherKeys);
    }

    /** Whether a report says so if the sample lacks it. */
    public boolean isExpected() {
        return this == CUSTOMER || this == PRODUCT || this == SAMPLING || this == RECEIVED;
    }

    /** The key that stands for it among these, if any does. */
    public Optional<String> keyIn(Map<String, String> labels) {
        return Stream.of(keys, otherKeys)
                .flatMap(pattern -> labels.keySet().stream()
                        .sorted()
                        .filter(key -> pattern.matcher(
                                        key.toLowerCase(Locale.ROOT).replaceAll("[\\s_.:-]", ""))
                                .matches()))
                .findFirst();
    }
}
