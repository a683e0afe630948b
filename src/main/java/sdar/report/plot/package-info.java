/** Plots as vector drawings, for a page or a paper. They need no display and no installed font. */
@NullMarked
package sdar.report.plot;

import org.jspecify.annotations.NullMarked;
