/** The view of the timeline: a lane for the channel and for each node. Not API. */
@NullMarked
package sdar.gui.view.timeline;

import org.jspecify.annotations.NullMarked;
