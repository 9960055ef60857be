/** ANDI/AIA chromatography and mass spectrometry files, which are classic netCDF. */
@NullMarked
package io.eluate.instrumentfile.andi;

import org.jspecify.annotations.NullMarked;
