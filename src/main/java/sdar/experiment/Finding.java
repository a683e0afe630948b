package sdar.experiment;

/** A point with the result of its run. */
public record Finding(Point point, RunResult result) {}
