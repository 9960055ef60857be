package io.eluate.signal;

import io.eluate.run.Doubt;

/**
 * One peak's part of a cluster.
 *
 * @param area in signal unit × points, without that of its riders
 * @param cut how much more or less another cut would give it
 */
record Share(PeakTop top, Chord baseline, double area, double cut, Doubt cause) {}
