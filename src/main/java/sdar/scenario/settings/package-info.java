/**
 * How a setting is declared, named by a path, typed with a unit or as a list, and left without
 * effect.
 */
@NullMarked
package sdar.scenario.settings;

import org.jspecify.annotations.NullMarked;
