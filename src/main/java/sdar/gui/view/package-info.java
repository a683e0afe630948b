/** The pictures of a session: the cell, the timeline and the narration. */
@NullMarked
package sdar.gui.view;

import org.jspecify.annotations.NullMarked;
