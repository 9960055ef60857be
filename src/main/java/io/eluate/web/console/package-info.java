/** The laboratory's pages. Each has a record here and a template of the same name in templates/console. */
@NullMarked
package io.eluate.web.console;

import org.jspecify.annotations.NullMarked;
