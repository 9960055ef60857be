/** The data files of Shimadzu's LabSolutions for liquid chromatography. */
@NullMarked
package io.eluate.instrumentfile.lcd;

import org.jspecify.annotations.NullMarked;
