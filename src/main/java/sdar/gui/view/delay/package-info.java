/** The view of a packet's story. Not API. */
@NullMarked
package sdar.gui.view.delay;

import org.jspecify.annotations.NullMarked;
