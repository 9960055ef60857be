/** What leaves the laboratory on paper or in a spreadsheet, and the words for it. */
@NullMarked
package io.eluate.report;

import org.jspecify.annotations.NullMarked;
