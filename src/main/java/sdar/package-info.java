/** The cell as an ordinary MASON model, for MASON's own command line and Console. */
@NullMarked
package sdar;

import org.jspecify.annotations.NullMarked;
