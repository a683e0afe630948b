/** The states of the channel that a tagged node tells apart, and the steps between them. */
@NullMarked
package sdar.analysis.dcf.states;

import org.jspecify.annotations.NullMarked;
