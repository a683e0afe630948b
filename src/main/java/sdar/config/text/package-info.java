/** Reads users' text files, in any common encoding. */
@NullMarked
package sdar.config.text;

import org.jspecify.annotations.NullMarked;
