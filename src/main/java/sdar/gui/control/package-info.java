/** What moves and changes a session: the player, and the controls that work it. */
@NullMarked
package sdar.gui.control;

import org.jspecify.annotations.NullMarked;
