/** Writes files whole or not at all, and words the failures of files for users. Not API. */
@NullMarked
package sdar.files;

import org.jspecify.annotations.NullMarked;
