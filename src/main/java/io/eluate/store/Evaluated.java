package io.eluate.store;

import io.eluate.line.Update;
import io.eluate.run.Change;
import io.eluate.run.Line;
import java.util.List;

/** What a batch's runs came to on one line, under the definition with this hash. */
public record Evaluated(Line line, String definition, List<Change> changes, Update update) {}
