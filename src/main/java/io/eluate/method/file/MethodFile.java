package io.eluate.method.file;

import com.google.common.collect.Sets;
import io.eluate.method.Definition;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A method's YAML, read as its procedure's definition. */
public final class MethodFile<D extends Record & Definition> {
    public static final String PROCEDURE = "procedure";
    public static final String SEQUENCE = "sequence";

    private final ProcedureType<D> type;
    private final YamlKey root;
    private final YamlBinder binder;
    private final Optional<D> definition;

    public MethodFile(ProcedureType<D> type, YamlKey root) {
        this.type = type;
        this.root = root;
        this.binder = new YamlBinder(
                (part, block, key) -> type.find(root, part, block, key),
                Sets.union(Set.of(PROCEDURE, SEQUENCE), type.sharedBlocks().keySet()));
        this.definition = binder.top(type.definitionType(), root);
        type.sharedBlocks().forEach((key, of) -> {
            YamlKey block = root.get(key);
            block.require(block.isMapping() || !block.isPresent(), "must be a block of keys");
            binder.readSome(of, block);
        });
    }

    public YamlKey root() {
        return root;
    }

    public YamlKey compounds() {
        return root.get(type.compoundsKey());
    }

    /** The compounds, and whatever else a peak can be named as. */
    public List<YamlKey> named() {
        return type.namedBlocks(root);
    }

    /** Empty if a key is missing or malformed. */
    public Optional<D> definition() {
        return definition;
    }

    /** One block or value by itself, so that it can be checked even if another has a mistake. */
    public <T> Optional<T> part(Class<T> type, YamlKey block) {
        return block.isPresent() ? binder.read(type, block) : Optional.empty();
    }

    /** Empty if it is absent or no number above zero, which is a mistake that has been noted. */
    public Optional<BigDecimal> number(YamlKey place) {
        return part(BigDecimal.class, place);
    }

    /** False only if both are numbers, and the first is not under the second. */
    public boolean rises(YamlKey from, YamlKey to) {
        return number(from)
                .flatMap(low -> number(to).map(high -> Decimals.below(low, high)))
                .orElse(true);
    }

    /** As {@link #rises}, but the two may be equal. */
    public boolean inOrder(YamlKey from, YamlKey to) {
        return number(from)
                .flatMap(low -> number(to).map(high -> !Decimals.above(low, high)))
                .orElse(true);
    }

    public boolean isOn(YamlKey flag) {
        return part(Boolean.class, flag).orElse(false);
    }

    /** Whether the flag is absent or false, and not merely mistyped. */
    public boolean isOff(YamlKey flag) {
        return !flag.isPresent() || part(Boolean.class, flag).equals(Optional.of(false));
    }

    /** Makes the checks that are the procedure's own. */
    public void validateForProcedure() {
        type.validate(this);
    }
}
