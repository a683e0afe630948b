/** Follows a property of a node or the cell over time, in MASON's charts or in a file. */
@NullMarked
package sdar.gui.track;

import org.jspecify.annotations.NullMarked;
