/**
 * The immutable, validated description of a cell, and the settings it is made from. API.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.scenario;

import org.jspecify.annotations.NullMarked;
