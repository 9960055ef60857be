package io.eluate.method;

import io.eluate.fact.Conformity;
import io.eluate.fact.Result;
import io.eluate.json.Json;
import io.eluate.method.specification.LimitJudge;
import io.eluate.method.specification.Specification;
import java.util.List;
import java.util.Optional;

/** A definition ready for use. */
public final class Method {
    private final Definition definition;
    private final Procedure procedure;
    private final CompoundNames names;
    private final List<SequenceRule> sequence;

    private final List<Specification> specifications;
    private final byte[] json;
    private final String hash;

    public Method(Definition definition) {
        this(definition, List.of());
    }

    public Method(Definition definition, List<SequenceRule> sequence) {
        this(definition, sequence, List.of());
    }

    private Method(Definition definition, List<SequenceRule> sequence, List<Specification> specifications) {
        this.specifications = specifications;
        this.sequence = sequence;
        this.definition = definition;
        this.procedure = definition.procedure();
        this.names = new CompoundNames(definition.compounds());

        this.json = Json.bytes(definition);
        this.hash = Json.digestOf(json);
    }

    public String id() {
        return definition.id();
    }

    public LocalizedText standard() {
        return definition.standard();
    }

    public Definition definition() {
        return definition;
    }

    /** The definition as it is hashed and kept. A file's comments and layout are no part of it. */
    public byte[] definitionJson() {
        return json.clone();
    }

    public String hash() {
        return hash;
    }

    public List<? extends Compound> compounds() {
        return definition.compounds();
    }

    /** What its file says that injections are, by their names. The first that fits counts. */
    public List<SequenceRule> sequence() {
        return sequence;
    }

    public Optional<Compound> compoundNamed(String name) {
        return names.find(name);
    }

    public RunRules runRules() {
        return procedure.runRules();
    }

    public Procedure procedure() {
        return procedure;
    }

    /** The same method, whose results are held against these. They are no part of its hash. */
    public Method judgedBy(List<Specification> limits) {
        return new Method(definition, sequence, limits);
    }

    public List<Specification> specifications() {
        return specifications;
    }

    /** The id of the result's entry that goes by this name, or else the name. */
    public String entryId(String name) {
        return compoundNamed(name)
                .map(Compound::id)
                .or(() -> definition.entryIds().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst())
                .orElse(name);
    }

    /** One for each specification that applies to the result and limits any of its analytes. */
    public List<Conformity> conformities(Result result) {
        var judge = new LimitJudge(result, this::entryId);
        return specifications.stream()
                .flatMap(specification -> judge.conformity(specification).stream())
                .toList();
    }
}
