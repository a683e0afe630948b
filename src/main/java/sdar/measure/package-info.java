/**
 * What is measured or predicted, and the records that hold it. API.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.measure;

import org.jspecify.annotations.NullMarked;
