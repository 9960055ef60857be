/** Chromatograms and calibration curves as points and lines, for the console and the PDF to draw. */
@NullMarked
package io.eluate.plot;

import org.jspecify.annotations.NullMarked;
