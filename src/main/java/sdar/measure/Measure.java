package sdar.measure;

/** A quantity that a simulation estimates or the analysis predicts. */
public enum Measure {
  /** Failed attempts over attempts; under RTS/CTS, of RTS frames. */
  COLLISION_PROBABILITY("collision_probability", "collision probability", ""),
  /** Delivered packets a second, per node. */
  THROUGHPUT("throughput_pps", "throughput", "packets/s"),
  /** From arrival to the end of the ACK (DCF) or of the success slot (SDAR), if delivered. */
  MEAN_DELAY("mean_delay_s", "mean delay", "s"),
  P95_DELAY("p95_delay_s", "95th percentile of delay", "s"),
  P99_DELAY("p99_delay_s", "99th percentile of delay", "s"),
  /** From reaching the head of the queue until leaving it, delivered or discarded. */
  MEAN_SERVICE("mean_service_s", "mean service time", "s"),
  /** The time average of a queue's length, with the packet in service. */
  MEAN_QUEUE("mean_queue", "mean queue length", "packets"),
  /** The share of arrivals that find the buffer full. */
  BLOCKING_PROBABILITY("blocking_probability", "blocking probability", ""),
  /** The share of admitted packets that are given up after their last attempt. */
  DISCARD_PROBABILITY("discard_probability", "discard probability", ""),
  /** β, the chance that a saturated node attempts in a slot. Only the analysis gives it. */
  ATTEMPT_PROBABILITY("attempt_probability", "attempt probability", "");

  private final String column;
  private final String label;
  private final String unit;

  Measure(String column, String label, String unit) {
    this.column = column;
    this.label = label;
    this.unit = unit;
  }

  /** Its name in CSV and JSON. */
  public String column() {
    return column;
  }

  /** Its name in a sentence. */
  public String label() {
    return label;
  }

  /** Its unit, or an empty text. */
  public String unit() {
    return unit;
  }

  /** Whether a simulation gives it with a confidence interval. */
  public boolean hasInterval() {
    return this != P95_DELAY && this != P99_DELAY && this != ATTEMPT_PROBABILITY;
  }
}
