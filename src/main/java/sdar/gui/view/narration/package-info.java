/** The view of the narration. Not API. */
@NullMarked
package sdar.gui.view.narration;

import org.jspecify.annotations.NullMarked;
