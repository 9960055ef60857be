package io.eluate.line;

import java.util.List;
import java.util.Map;

/**
 * What some runs changed on a line.
 *
 * @param facts by owner, an opaque key: all the facts that each owner has now. A stored fact of one of these owners whose id
 *     is nowhere here is withdrawn. An id may pass from one owner to another. Many may be unchanged.
 * @param checkpoints to write or remove, each series and position once
 */
public record LineUpdate(Map<String, List<Conclusion>> facts, List<Checkpoint> checkpoints) {}
