/** When packets come, and to which flow: from traffic, from a table, or offered from outside. */
@NullMarked
package sdar.cell.arrival;

import org.jspecify.annotations.NullMarked;
