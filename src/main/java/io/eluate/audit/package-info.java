/** What the audit trail says: who did what, by which way and when. */
@NullMarked
package io.eluate.audit;

import org.jspecify.annotations.NullMarked;
