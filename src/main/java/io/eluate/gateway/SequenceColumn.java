package io.eluate.gateway;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What a column of a sequence sheet can say, with its headings. A column's field in a run is a heading too. */
enum SequenceColumn {
    FILE("file", "file name|data file|data file name|файл|имя файла|файл данных"),
    NAME(
            "name",
            "sample name|injection name|имя|название|имя пробы|название пробы|имя образца|название образца|наименование"),
    INJECTION("injection", "injection no|injection number|inj no|ввод|№ ввода|номер ввода"),
    ACQUIRED(
            "acquiredAt",
            "acquired|injected|inject time|injection time|date and time|date time|время ввода|дата и время"),
    ROLE("role", "type|sample type|роль|тип|тип пробы|тип образца|назначение"),
    SAMPLE("sample", "sample id|проба|образец|шифр|шифр пробы|номер пробы|№ пробы"),
    CALIBRATION("calibration", "calibration id|градуировка|калибровка"),
    LEVEL("level", "calibration level|уровень|уровень градуировки|№ раствора"),
    PREPARATION(
            "preparation",
            "prep|dilution|dilution factor|factor|подготовка|пробоподготовка|разбавление|разведение|коэффициент разбавления"),
    ALIQUOT("aliquotMl", "aliquot|аликвота|аликвота, мл|аликвота, см3"),
    FLASK("flaskMl", "flask|колба|колба, мл|колба, см3|объем колбы|объем колбы, мл|объем колбы, см3"),
    SAMPLE_MASS("sampleG", "sample mass, g|навеска|навеска, г"),
    TOTAL_MASS("totalG", "total mass, g|общая масса|общая масса, г"),
    CONCENTRATIONS("concentrations", "concentration|conc|концентрация|концентрации|конц"),
    ADDED("added", "addition|добавка|добавлено"),
    CERTIFIED("certified", "аттестовано|аттестованное"),
    CERTIFIED_UNCERTAINTY("certifiedUncertainty", "неопределенность аттестованного|погрешность аттестованного"),
    TARGET("target", "target value|целевое значение|опорное значение"),
    INTERNAL_STANDARDS(
            "internalStandards",
            "internal standard|internal standard concentration|istd|istd amount|istd concentration|внутренний стандарт"),
    EXCLUDED_ANALYTES("excludedAnalytes", "excluded analyte|исключенные аналиты|исключенный аналит"),
    ABSORBANCE("absorbance", "поглощение"),
    PATH("pathCm", "кювета"),
    STOCK_DILUTION("stockDilution", "разбавлениеИсходного"),
    SPIKE_OF("spikeOf", "добавка к|исходная проба"),
    EXTERNAL("external", "внешняя|внешний"),
    MATERIAL("material", "материал"),
    DEAD_TIME("deadTimeMin", "dead time|мертвое время|мертвое время, мин"),
    SERIES("series", "серия"),
    FAT_CONCENTRATION("sampleMgPerMl", "sample, mg/mL|проба, мг/мл|проба, мг/см3"),
    CHOLESTANE("cholestaneMgPerMl", "cholestane, mg/mL|холестан, мг/мл|холестан, мг/см3"),
    TOTAL_TAG_AREA("totalTagArea", "общая площадь ТАГ"),
    MILK_FREE("milkFree", "без молока"),
    CHOCOLATE("chocolateG", "шоколад, г"),
    FAT("fatG", "жир, г"),
    EXCLUDED("excluded", "exclude|исключен|исключена|исключено|исключить"),
    OPERATOR("operator", "analyst|оператор|аналитик|исполнитель"),
    NOTES("notes", "note|comment|comments|примечание|примечания|комментарий"),
    LABELS("labels", "label|метка|метки"),
    CHANNEL("channel", "detector|канал|детектор"),
    USE("use", "использовать"),
    INJECTION_VOLUME("injectionUl", "объем ввода"),
    /** A bare Detector is the channel, which is listed first. */
    DETECTOR("detector", "detector name|detector type|название детектора|тип детектора"),
    AREA_UNIT("areaUnit", "area units|единица площади|единицы площади"),
    INTERRUPTED("interrupted", "прерван|прервана|прервано"),
    COVERS("covers", "sought|искомые|искомые вещества"),
    LOT("lot", "standard lot|standards lot|lot no|lot number|партия|партия стандарта|партия стандартов"),
    PURITY("purity", "standard purity|standards purity|чистота|чистота стандарта"),
    STANDARD_PREPARED(
            "standardPreparedAt",
            "standard prepared|standards prepared|standards prepared at|стандарт приготовлен|дата приготовления стандарта"),
    EXPIRES(
            "expiresAt",
            "expires|expiry|expiry date|standard expires|standards expires at|standard expiry|годен до|срок годности|стандарт годен до"),
    PREPARED(
            "preparedAt",
            "prepared|sample prepared|приготовлен|приготовлена|приготовлено|время приготовления|дата приготовления"),
    OVERRULE("overrule", "overruled|снять возражение"),
    EXPORTED_AGAIN("exportedAgain", "re-exported|повторный экспорт");

    private final String field;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable set
    private final Set<String> headings;

    SequenceColumn(String field, String headings) {
        this.field = field;
        this.headings = TypedText.setOf(field + "|" + headings);
    }

    String field() {
        return field;
    }

    /** As {@link TypedText#key} gives them. */
    Set<String> headings() {
        return headings;
    }

    static Optional<SequenceColumn> headed(String heading) {
        String key = TypedText.key(heading);
        return Arrays.stream(values())
                .filter(column -> column.headings.contains(key))
                .findFirst();
    }

    /** Whether it holds a value for each analyte, or each label. */
    boolean hasMembers() {
        return hasLongHeading()
                || EnumSet.of(CONCENTRATIONS, ADDED, CERTIFIED, ABSORBANCE, PATH, STOCK_DILUTION, LABELS)
                        .contains(this);
    }

    /** Whether a compound's name may follow a heading of several words. */
    boolean hasLongHeading() {
        return EnumSet.of(CERTIFIED_UNCERTAINTY, TARGET, INTERNAL_STANDARDS, EXCLUDED_ANALYTES)
                .contains(this);
    }

    /** Whether a result would be wrong, and look right, if such a column went unread. */
    boolean changesResults() {
        return EnumSet.of(PREPARATION, ALIQUOT, FLASK, SAMPLE_MASS, TOTAL_MASS, EXCLUDED)
                .contains(this);
    }
}
