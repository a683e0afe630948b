/**
 * Our results beside values from elsewhere: other simulators, closed forms and worked timelines.
 */
@NullMarked
package sdar.validate.reference;

import org.jspecify.annotations.NullMarked;
