package io.eluate.method.file;

import io.eluate.method.Definition;
import io.eluate.method.Method;
import java.util.List;
import java.util.Map;

/**
 * A procedure as method files know it: its name, the record that its files are read into, and what only it can check.
 *
 * @param <D> its components are the file's keys, the stored form of the definition, and what the definition's hash is taken of
 */
public interface ProcedureType<D extends Record & Definition> {
    /** What a file gives as {@code procedure}. */
    String name();

    Class<D> definitionType();

    /** The key that lists the method's compounds. */
    String compoundsKey();

    /** The blocks of everything that a peak can be named as. */
    default List<YamlKey> namedBlocks(YamlKey root) {
        return root.get(compoundsKey()).items();
    }

    /** Top-level keys that are no component of the definition. Each holds keys that all records of one type share. */
    default Map<String, Class<?>> sharedBlocks() {
        return Map.of();
    }

    /** What stands for one component of a record in the file, once defaults are filled in. */
    default YamlKey find(YamlKey root, Class<?> type, YamlKey block, String key) {
        return block.get(key);
    }

    /** Refuses the figures of a laboratory's file that are well formed, yet cannot be right. */
    void validate(MethodFile<D> file);

    /** A few lines on how the method calculates, for the person who wrote its file. */
    default List<String> summary(D definition) {
        return List.of();
    }

    /** The definition with a laboratory's settings laid over it. */
    D withSettings(D definition, MethodSettings settings, Method method);
}
