/** A sweep's results as plots and a page. */
@NullMarked
package sdar.experiment.page;

import org.jspecify.annotations.NullMarked;
