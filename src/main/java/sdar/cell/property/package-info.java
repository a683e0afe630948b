/** A node and a cell as MASON's inspectors see them: named properties, with descriptions. */
@NullMarked
package sdar.cell.property;

import org.jspecify.annotations.NullMarked;
