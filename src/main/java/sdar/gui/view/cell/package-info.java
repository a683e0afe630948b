/** The view of the cell: a card for each node, and the medium. Not API. */
@NullMarked
package sdar.gui.view.cell;

import org.jspecify.annotations.NullMarked;
