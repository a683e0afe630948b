/** Standard output, standard error and the progress bar. */
@NullMarked
package sdar.cli.terminal;

import org.jspecify.annotations.NullMarked;
