package sdar.gui.chart;

/** A stretch of simulated time. */
public record TimeSpan(long fromNanos, long toNanos) {}
