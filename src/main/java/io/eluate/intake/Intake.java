package io.eluate.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.eluate.fact.Problem;
import io.eluate.fact.RunProblem;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.run.Run;
import java.time.Clock;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads one run-complete event. Safe to share between threads. */
public final class Intake {
    /** Reading a record takes many times its size, so the heap has room for only one such. */
    private static final int LARGE_BYTES = 1 << 20;

    private final Object oneLargeAtATime = new Object();
    private final MethodCatalog catalog;
    private final InputLimits limits;
    private final Clock clock;

    public Intake(MethodCatalog catalog, InputLimits limits, Clock clock) {
        this.catalog = catalog;
        this.limits = limits;
        this.clock = clock;
    }

    /** The line that an input plainly names, found without reading the rest. Whether it is valid is not known yet. */
    public Optional<Line> lineNamedIn(byte[] original) {
        return original.length > limits.recordBytes()
                ? Optional.empty()
                : LineScanner.at(original)
                        .filter(line -> catalog.method(line.method()).isPresent());
    }

    /** Takes plain JSON or a structured-mode CloudEvent, and never throws. A record with no value counts as empty. */
    public IntakeOutcome read(byte @Nullable [] original) {
        byte[] bytes = original == null ? new byte[0] : original;
        if (bytes.length < LARGE_BYTES) {
            return decode(bytes);
        }
        synchronized (oneLargeAtATime) {
            return decode(bytes);
        }
    }

    private IntakeOutcome decode(byte[] bytes) {
        var problems = new Problems();
        JsonNode json = MissingNode.getInstance();
        try {
            ParsedInput parsed = ParsedInput.read(bytes, limits, problems);
            json = parsed.root();
            if (parsed.whole()) {
                var root = JsonField.root(parsed.root(), limits, problems);
                Run run = new RunReader(catalog, limits, clock.instant(), problems).read(root);
                if (run != null) {
                    return new AcceptedInput(run, bytes);
                }
            }
        } catch (RuntimeException fault) {
            // One record must never stop those behind it.
            Logger.getLogger(Intake.class).error("A run could not be read", fault);
            problems.add(Problem.WHOLE, RunProblem.FAILED_ON_INPUT, SenderText.brief(fault.toString()));
        }
        RejectedInput.Names names = namesIn(json);
        String definition = Optional.ofNullable(names.method())
                .flatMap(catalog::method)
                .map(Method::hash)
                .orElse(null);
        return RejectedInput.of(bytes, names, definition, problems.list());
    }

    private RejectedInput.Names namesIn(JsonNode json) {
        JsonField root = JsonField.root(json, limits, new Problems());
        return new RejectedInput.Names(
                name(root, "runId"), name(root, "instrument"), name(root, "method"), name(root, "sample"));
    }

    private static @Nullable String name(JsonField root, String key) {
        return root.get(key).optional(JsonField::id);
    }
}
