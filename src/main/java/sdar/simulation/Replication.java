package sdar.simulation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.cell.Cell;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * A cell that measures itself, for those who step it themselves. At {@link #endNanos} it has its
 * result, whatever the strides; it may be run on past that.
 */
public final class Replication extends Cell {
  private final @Nullable SamplePool shared;
  private @Nullable SamplePool pool;

  /**
   * Replication 0 of a scenario, ready for {@link #start}. A warm-up that is not given is chosen
   * here; for {@code precision}, pass the scenario from {@link Simulation#plan}.
   */
  public Replication(Scenario scenario) {
    this(WarmUp.choose(scenario).scenario(), 0, null);
  }

  Replication(Scenario planned, int index, @Nullable SamplePool shared) {
    super(planned, index, ScenarioAssembly.INSTANCE);
    this.shared = shared;
  }

  @Override
  public void start() {
    super.start();
    pool = shared == null ? new SamplePool(scenario(), 1) : shared;
    BatchRecorder.attach(this, pool);
  }

  /** Its scenario, with the warm-up set. */
  public Scenario scenario() {
    return channel().scenario();
  }

  /** When measuring starts. */
  public long warmupNanos() {
    return Nanos.ofSeconds(scenario().get(Settings.WARMUP));
  }

  /** When measuring ends. */
  public long endNanos() {
    return warmupNanos() + Nanos.ofSeconds(scenario().get(Settings.SECONDS));
  }

  /** The result of this one replication, once the clock has reached {@link #endNanos}. */
  public Optional<SimulationResult> result() {
    return Optional.ofNullable(pool).filter(SamplePool::isComplete).map(SamplePool::result);
  }
}
