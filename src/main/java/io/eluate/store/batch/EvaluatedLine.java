package io.eluate.store.batch;

import io.eluate.line.LineUpdate;
import io.eluate.method.Method;
import io.eluate.run.Change;
import io.eluate.run.Line;
import java.util.List;

/** What a batch's runs came to on one line, under this definition of its method. */
public record EvaluatedLine(Line line, Method method, List<Change> changes, LineUpdate update) {}
