/** Where the rest of the program attaches to a cell: its parts, its listeners and its probes. */
@NullMarked
package sdar.cell.hook;

import org.jspecify.annotations.NullMarked;
