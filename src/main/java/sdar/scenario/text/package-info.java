/** Names and numbers as users type them, and as messages give them back. */
@NullMarked
package sdar.scenario.text;

import org.jspecify.annotations.NullMarked;
