package io.eluate.method.areapercent;

import io.eluate.method.Method;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.MethodSettings;
import io.eluate.method.file.ProcedureType;
import io.eluate.method.file.YamlKey;

/** A small procedure that shows what a new one must bring. Nothing outside this package knows of it. */
public final class AreaPercentType implements ProcedureType<AreaPercentDefinition> {
    @Override
    public String name() {
        return "area-percent";
    }

    @Override
    public Class<AreaPercentDefinition> definitionType() {
        return AreaPercentDefinition.class;
    }

    @Override
    public String compoundsKey() {
        return "components";
    }

    @Override
    public YamlKey find(YamlKey root, Class<?> type, YamlKey block, String key) {
        return key.equals("schedule") ? block.get(key).orDefault("{}") : block.get(key);
    }

    @Override
    public void validate(MethodFile<AreaPercentDefinition> file) {
        file.compounds().require(file.compounds().items().size() > 1, "must list at least two");
    }

    @Override
    public AreaPercentDefinition withSettings(AreaPercentDefinition it, MethodSettings settings, Method method) {
        return new AreaPercentDefinition(
                it.id(),
                it.standard(),
                it.title(),
                it.clause(),
                it.decimals(),
                it.components(),
                settings.over(it.schedule()),
                it.alerts());
    }
}
