/** Whether two laboratories' results for one sample agree. */
@NullMarked
package io.eluate.method.comparison;

import org.jspecify.annotations.NullMarked;
