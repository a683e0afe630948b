/**
 * The MASON model: a cell, its node agents and their channel, and the interfaces for controllers,
 * traffic and listeners. API.
 *
 * <p>A later release may add components to a record and constants to an enum. So the constructor of
 * a record is API only where it has Javadoc of its own.
 */
@NullMarked
package sdar.cell;

import org.jspecify.annotations.NullMarked;
