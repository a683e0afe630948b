/** The frames on the air, as listeners hear them, and their airtimes. */
@NullMarked
package sdar.cell.frame;

import org.jspecify.annotations.NullMarked;
