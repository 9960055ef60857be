/** The worked examples of docs/quality/worked-examples.md, run and compared, for {@code eluate selftest}. */
@NullMarked
package io.eluate.selftest;

import org.jspecify.annotations.NullMarked;
