/** Cocoa butter equivalents and milk fat in milk chocolate, from the triacylglycerols (TAGs) of its fat. */
@NullMarked
package io.eluate.method.cocoa;

import org.jspecify.annotations.NullMarked;
