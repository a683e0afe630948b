/** HTML pages that stand alone. */
@NullMarked
package sdar.report.page;

import org.jspecify.annotations.NullMarked;
