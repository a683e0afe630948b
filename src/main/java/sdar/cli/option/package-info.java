/** Groups of flags, which a command holds in {@code @ParametersDelegate} fields. */
@NullMarked
package sdar.cli.option;

import org.jspecify.annotations.NullMarked;
