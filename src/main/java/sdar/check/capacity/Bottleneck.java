package sdar.check.capacity;

import sdar.measure.Measure;

/**
 * Why a load fails.
 *
 * @param kind the name of the kind of node that suffers most
 * @param limit the column of the measure that is over its limit; or {@code backlog}, or {@code
 *     recovery}
 * @param words both, for a sentence
 */
public record Bottleneck(String kind, String limit, String words) {
  static Bottleneck ofLimit(NodeKind kind, Measure measure) {
    return new Bottleneck(kind.name(), measure.column(), measure.label() + " " + kind.place());
  }

  static Bottleneck ofBacklog(NodeKind kind) {
    return new Bottleneck(kind.name(), "backlog", "a growing backlog " + kind.place());
  }

  static Bottleneck ofRecovery(String kind) {
    return new Bottleneck(kind, "recovery", "recovery from congestion");
  }
}
