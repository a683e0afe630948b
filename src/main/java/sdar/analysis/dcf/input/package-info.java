/** A scenario in the terms of the model of DCF: its rules, its kinds of node and their packets. */
@NullMarked
package sdar.analysis.dcf.input;

import org.jspecify.annotations.NullMarked;
