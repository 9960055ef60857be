package io.eluate.selftest;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.eluate.fact.Unit;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a figure comes to. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(Reading.Amount.class), @JsonSubTypes.Type(Reading.Term.class)})
public sealed interface Reading {
    /** Two are equal only with the same decimals, since 3.8 is not how 3.80 is reported. */
    record Amount(BigDecimal value, @Nullable Unit unit) implements Reading {}

    /** An outcome in words, by their key. */
    record Term(String term) implements Reading {}
}
