/** The command line: flags in, results and an exit code out. */
@NullMarked
package sdar.cli;

import org.jspecify.annotations.NullMarked;
