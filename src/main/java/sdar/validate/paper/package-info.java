/** The paper's figures, drawn from our runs, and its claims, tried on them. */
@NullMarked
package sdar.validate.paper;

import org.jspecify.annotations.NullMarked;
