/** MASON inspectors for a node and for the model. */
@NullMarked
package sdar.gui.inspect;

import org.jspecify.annotations.NullMarked;
