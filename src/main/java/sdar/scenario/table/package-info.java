/** Gathers the rows of a file into a node table. */
@NullMarked
package sdar.scenario.table;

import org.jspecify.annotations.NullMarked;
