/** What is measured or predicted, and the records that hold it. API. */
@NullMarked
package sdar.measure;

import org.jspecify.annotations.NullMarked;
