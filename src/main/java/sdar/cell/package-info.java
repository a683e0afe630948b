/**
 * The MASON model: a cell, its node agents and their channel, and the interfaces for controllers,
 * traffic and listeners. API.
 */
@NullMarked
package sdar.cell;

import org.jspecify.annotations.NullMarked;
