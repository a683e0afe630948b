/** Reads users' files, as people really save them, into scenarios. */
@NullMarked
package sdar.config;

import org.jspecify.annotations.NullMarked;
