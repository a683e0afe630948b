/**
 * The windows, on MASON's Console. Everything here runs on the Swing thread unless it says
 * otherwise, so nothing is locked.
 */
@NullMarked
package sdar.gui;

import org.jspecify.annotations.NullMarked;
