/** The program held against its references, and the paper's figures and claims. */
@NullMarked
package sdar.validate;

import org.jspecify.annotations.NullMarked;
