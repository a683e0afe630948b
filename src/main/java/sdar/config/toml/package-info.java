/** Reads and writes TOML files, forgiving the ways in which people type them. */
@NullMarked
package sdar.config.toml;

import org.jspecify.annotations.NullMarked;
