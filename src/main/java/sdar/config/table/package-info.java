/** Reads tables of arrivals, backoffs and lost frames, and exports of captures. */
@NullMarked
package sdar.config.table;

import org.jspecify.annotations.NullMarked;
