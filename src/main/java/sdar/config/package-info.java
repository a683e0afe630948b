/**
 * Reads users' files, as people really save them, into scenarios. API.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.config;

import org.jspecify.annotations.NullMarked;
