/** Live MASON charts of a run, beside what the analysis predicts. */
@NullMarked
package sdar.gui.chart;

import org.jspecify.annotations.NullMarked;
