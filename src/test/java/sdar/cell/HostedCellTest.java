package sdar.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.scenario.Nanos;
import sdar.simulation.Fixtures;
import sdar.simulation.Simulation;
import sim.engine.SimState;

/** A cell on another model's schedule. Under DCF on an idle medium, a packet takes 1198 µs. */
class HostedCellTest {
  private static final String QUIET = "controller=dcf nodes=2 rate=0 warmup=0";

  @Test
  void aHostedCellKeepsTheHostsTime() {
    SimState host = new SimState(1);
    host.start();
    HostedCell guest = Simulation.host(Fixtures.scenario(QUIET), host.schedule, 1e-6);
    List<Double> deliveries = new ArrayList<>();
    guest
        .channel()
        .addListener(
            event -> {
              if (event.kind() == Event.Kind.DELIVERED && deliveries.size() < 3) {
                deliveries.add(host.schedule.getTime());
                host.schedule.scheduleOnceIn(5000, state -> guest.node(1 - event.node()).offer(1));
              }
            });
    host.schedule.scheduleOnce(1000, state -> guest.node(0).offer(1));
    while (host.schedule.step(host)) {}

    assertThat(deliveries).containsExactly(2198.0, 8396.0, 14594.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kill", "kill, then step", "clear", "start again"})
  void aHostedCellEndsWithItsHostsRun(String ending) {
    SimState host = new SimState(1);
    host.start();
    HostedCell guest = Simulation.host(Fixtures.scenario("rate=50"), host.schedule, 1);
    while (host.schedule.getTime() < 1) {
      host.schedule.step(host);
    }
    switch (ending) {
      case "clear" -> host.schedule.clear();
      case "start again" -> host.start();
      default -> host.kill();
    }
    if (!ending.equals("kill")) {
      host.schedule.scheduleOnce(1e6, state -> {});
      host.schedule.step(host);
    }
    long endedNanos = guest.channel().nowNanos();
    // A cell that ran on would fail here at once, and not after simulating for years.
    guest.channel().addListener(event -> assertThat(event.timeNanos()).isEqualTo(endedNanos));
    guest.node(0).offer(1);
    guest.node(1).setRate(10);

    assertThat(guest.channel().nowNanos())
        .isEqualTo(endedNanos)
        .isGreaterThan(Nanos.PER_SECOND - 1);
    assertThat(host.schedule.scheduleComplete()).isTrue();
  }
}
