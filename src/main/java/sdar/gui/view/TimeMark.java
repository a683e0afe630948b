package sdar.gui.view;

/** An instant that the timeline points out, such as that at which a breakpoint was met. */
public record TimeMark(long nanos, String label) {}
