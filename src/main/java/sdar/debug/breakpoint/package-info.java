/** The conditions that stop a run, and their syntax. Not API. */
@NullMarked
package sdar.debug.breakpoint;

import org.jspecify.annotations.NullMarked;
