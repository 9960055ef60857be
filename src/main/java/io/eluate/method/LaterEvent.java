package io.eluate.method;

import io.eluate.run.Position;
import io.eluate.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A calibration, maintenance or QC injection that follows an injection on its line.
 *
 * @param check the run, if it is a stability check
 * @param after what is in force from then on
 */
public record LaterEvent(Position at, @Nullable Run check, LineConditions after) {}
