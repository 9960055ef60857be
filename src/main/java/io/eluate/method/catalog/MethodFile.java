package io.eluate.method.catalog;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.eluate.method.Definition;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.method.juice.JuiceDefinition;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Reads a method's YAML. */
final class MethodFile {
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .withConfigOverride(
                    List.class, lists -> lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .withConfigOverride(Map.class, maps -> maps.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .build();

    private MethodFile() {}

    static Definition read(String name, byte[] yaml) {
        try {
            var root = (ObjectNode) YAML.readTree(yaml);
            boolean cocoa = root.remove("procedure").asText().equals("cocoa-butter-equivalents");
            JsonNode shared = root.remove("eachAnalyte");
            if (shared != null) {
                root.path("analytes")
                        .forEach(analyte -> shared.properties()
                                .forEach(key -> ((ObjectNode) analyte).putIfAbsent(key.getKey(), key.getValue())));
            }
            return cocoa
                    ? YAML.treeToValue(root, CocoaDefinition.class)
                    : YAML.treeToValue(root, JuiceDefinition.class);
        } catch (IOException e) {
            throw new DefinitionException(name + ": " + e.getMessage());
        }
    }
}
