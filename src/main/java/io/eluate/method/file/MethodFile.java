package io.eluate.method.file;

import com.google.common.collect.Sets;
import io.eluate.method.Definition;
import java.util.Optional;
import java.util.Set;

/** A method's YAML, read as its procedure's definition. */
public final class MethodFile<D extends Record & Definition> {
    public static final String PROCEDURE = "procedure";

    private final ProcedureType<D> type;
    private final YamlKey root;
    private final YamlBinder binder;
    private final Optional<D> definition;

    public MethodFile(ProcedureType<D> type, YamlKey root) {
        this.type = type;
        this.root = root;
        this.binder = new YamlBinder(
                (part, block, key) -> type.find(root, part, block, key),
                Sets.union(Set.of(PROCEDURE), type.extraKeys()));
        this.definition = binder.top(type.definitionType(), root);
    }

    public YamlKey root() {
        return root;
    }

    public YamlKey compounds() {
        return root.get(type.compoundsKey());
    }

    /** Empty if a key is missing or malformed. */
    public Optional<D> definition() {
        return definition;
    }

    /** One block by itself, so that it can be checked even if another has a mistake. */
    public <T> Optional<T> part(Class<T> type, YamlKey block) {
        return block.isPresent() ? binder.read(type, block) : Optional.empty();
    }

    /** Makes the checks that are the procedure's own. */
    public void validateForProcedure() {
        type.validate(this);
    }
}
