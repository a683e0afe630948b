package sdar.experiment;

/** A point with the result of its run. */
public record PointResult(SweepPoint point, RunResult result) {}
