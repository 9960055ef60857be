package io.eluate.line;

import io.eluate.run.Position;
import org.jspecify.annotations.Nullable;

/**
 * A value that evaluation stores at a position of one of a line's {@linkplain CheckpointSeries series}, such as a chart's state after a point. It saves
 * reading the history before it.
 *
 * @param track the name of its series
 * @param json absent in a {@link LineUpdate} for a checkpoint to be removed
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
public record Checkpoint(String track, Position position, byte @Nullable [] json) {}
