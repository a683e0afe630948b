/** The immutable, validated description of a cell, and the settings it is made from. API. */
@NullMarked
package sdar.scenario;

import org.jspecify.annotations.NullMarked;
