package io.eluate.method.file;

import io.eluate.method.Definition;
import io.eluate.method.Method;
import java.util.Set;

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

    /** Top-level keys that are no component of the definition. */
    default Set<String> extraKeys() {
        return Set.of();
    }

    /** What stands for one component of a record in the file, once defaults are filled in. */
    default YamlKey find(YamlKey root, Class<?> type, YamlKey block, String key) {
        return block.get(key);
    }

    /** Refuses the figures of a laboratory's file that are well formed, yet cannot be right. */
    void validate(MethodFile<D> file);

    /** The definition with a laboratory's settings laid over it. */
    D withSettings(D definition, MethodSettings settings, Method method);
}
