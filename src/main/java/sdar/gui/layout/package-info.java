/** Layout files: which views there are and where, and how the debugger starts. */
@NullMarked
package sdar.gui.layout;

import org.jspecify.annotations.NullMarked;
