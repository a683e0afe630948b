/** The page that {@code run --report} writes. */
@NullMarked
package sdar.report.runpage;

import org.jspecify.annotations.NullMarked;
