package io.eluate.line;

import io.eluate.run.Position;
import org.jspecify.annotations.Nullable;

/**
 * A note that evaluation leaves at a position of one of a line's tracks, such as a chart's state after a point. It saves
 * reading the history before it.
 *
 * @param json absent in an {@link LineUpdate} for a checkpoint to be removed
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
public record Checkpoint(String track, Position position, byte @Nullable [] json) {}
