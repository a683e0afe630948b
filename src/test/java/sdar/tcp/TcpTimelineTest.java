package sdar.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sdar.validate.evidence.ValidationInputs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import sdar.frame.TcpHeader;
import sdar.measure.Totals;
import sdar.queue.Cargo;
import sdar.queue.PacketFlow;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;
import sdar.simulation.Replication;
import sdar.time.Agenda;
import sdar.time.SimulatedClock;

/** Timelines worked out by hand, over a wire of 100 ms and an air that takes no time. */
class TcpTimelineTest {
  private static final long MS = 1_000_000;

  private final Agenda agenda = new Agenda(new SimulatedClock());
  private final List<Long> segments = new ArrayList<>();

  /** When each transmission of data left the server, in ms. */
  private final List<Long> instants = new ArrayList<>();

  private Set<Integer> lostTransmissions = Set.of();
  private int lostOpenings;
  private TcpFlow flow;
  private Connection connection;

  @Test
  void slowStartDoublesTheWindowEachRoundTrip() {
    open("congestion_control=reno");
    runTo(399);
    // The first segment is answered alone, so each round ends with an odd one, and a delayed ACK.
    assertThat(instants.stream().collect(Collectors.groupingBy(at -> at, Collectors.counting())))
        .isEqualTo(Map.of(100L, 10L, 200L, 18L, 240L, 2L, 300L, 36L, 340L, 4L));
  }

  @Test
  void aTransferWithinTheFirstWindowTakesOneAndAHalfRoundTrips() {
    open("transfer_bytes=14000 rate=1");
    runTo(1000);
    Totals sums = flow.data().totals();
    assertThat(segments).hasSize(10);
    assertThat(sums.goodputBytes()).isEqualTo(14_000);
    assertThat(sums.tcp().transferNanos()).isEqualTo(150e6);
    assertThat(flow.connections()).isEmpty();
    assertThat(agenda.nextNanos()).isEqualTo(Nanos.NEVER);
  }

  @Test
  void oneLossIsRepeatedAfterThreeLaterArrivalsAndHalvesTheWindow() {
    lostTransmissions = Set.of(4);
    open("congestion_control=reno");
    runTo(250);
    // ACKs of 1, 3 and 4 segments raise the window to 14; segments 5, 6 and 7 tell of the loss.
    assertThat(segments.subList(19, segments.size())).containsExactly(19L, 4L);
    assertThat(instants.get(20)).isEqualTo(200);
    assertThat(connection.window()).isEqualTo(7);
    runTo(300);
    assertThat(connection.window()).as("the ACK that ends the recovery").isEqualTo(7);
    assertThat(flow.data().totals().tcp().reductions()).isEqualTo(1);
  }

  @Test
  void cubicKeepsSevenTenthsAndIsBackAtItsPeakAfterK() {
    // Slow start has reached 160 by then, and the receive window holds it there.
    lostTransmissions = Set.of(1000);
    open("receive_window_bytes=" + 160 * 1448);
    long now = 0;
    while (connection.threshold() == Double.POSITIVE_INFINITY) {
      runTo(now += 10);
    }
    assertThat(connection.window()).isCloseTo(112, within(1e-9));
    // K is the cube root of 48 / 0.4, or 4.93 s. At K / 2 an eighth of the 48 is left.
    runTo(now + 100 + 2470);
    assertThat(connection.window()).isCloseTo(154, within(1.0));
  }

  @Test
  void aTimeoutIsTheRoundTripAndFourVariationsAndDoubles() {
    lostTransmissions = Set.of(0, 1, 2);
    open("transfer_bytes=1000 rate=1");
    runTo(5000);
    assertThat(instants).containsExactly(100L, 400L, 1000L, 2200L);
    assertThat(connection.threshold()).as("lowered once").isEqualTo(7);
    assertThat(flow.data().totals().tcp().roundTrips()).as("Karn's rule").isZero();
  }

  @Test
  void anUnansweredOpeningIsRepeatedAfterOneSecondAndThenTwo() {
    lostOpenings = 2;
    open("transfer_bytes=1000 rate=1");
    runTo(5000);
    assertThat(instants).containsExactly(3100L);
  }

  @Test
  void transfersBeyondTheLimitOnConnectionsAreRefused() {
    open("transfer_bytes=1000 rate=1 nodes=1000");
    for (int more = 0; more < 104; more++) {
      flow.open(0);
    }
    assertThat(flow.connections()).hasSize(100);
    assertThat(flow.data().totals().tcp().refused()).isEqualTo(5);
  }

  private void open(String settings) {
    Scenario cell = scenario("nodes=1 traffic=tcp direction=down wired_rtt_ms=100 " + settings);
    Replication run = new Replication(cell);
    run.start();
    List<PacketFlow> flows =
        run.channel().nodes().stream().flatMap(node -> node.flows().stream()).toList();
    flow = TcpFlow.among(flows, new TcpNetwork(cell, agenda, this::carry)).get(0);
    flow.open(0);
    connection = flow.connections().iterator().next();
  }

  private void carry(PacketFlow in, Cargo packet, long nowNanos) {
    TcpHeader header = packet.header();
    boolean lost = header.opens() && lostOpenings-- > 0;
    if (in.equals(flow.data())) {
      lost = lostTransmissions.contains(segments.size());
      segments.add(header.position() / 1448);
      instants.add(nowNanos / MS - 50);
    }
    if (!lost) {
      packet.passOn(nowNanos);
    }
  }

  private void runTo(long millis) {
    while (agenda.nextNanos() <= millis * MS) {
      agenda.takeNext();
    }
  }
}
