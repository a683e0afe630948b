package sdar.debug;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import sdar.debug.Goal.Step;
import sdar.scenario.NodeTable;
import sdar.simulation.Fixtures;

class NarrationTest {
  /** A DCF cell with these arrivals, in nanoseconds, and these counters. */
  static Session dictated(String settings, long[][] arrivals, long[][] counters) {
    return new Session(
        Fixtures.builder("controller=dcf " + settings)
            .arrivals(NodeTable.of("arrivals.csv", arrivals), "")
            .backoffs(NodeTable.of("backoffs.csv", counters), "")
            .build());
  }

  private static Session twoThatCollide(String settings) {
    return dictated(
        settings, new long[][] {{0}, {0}, {500_000}}, new long[][] {{2, 5, 9}, {2, 40}, {0, 20}});
  }

  private static String after(Session session, Goal goal) {
    session.go(goal);
    return session.narration();
  }

  @Test
  void tellsACollisionAndWhatFollows() {
    Session session = twoThatCollide("");
    assertThat(session.narration())
        .isEqualTo(
            "The run starts. 2 packets arrived at nodes 0 and 1. Nodes 0, 1 and 2 drew counters 2,"
                + " 2 and 0. Now nodes 0 and 1 have packets; the lowest counter is 2, at nodes 0"
                + " and 1.");
    session.go(Step.SLOT);
    assertThat(after(session, Step.SLOT))
        .startsWith("An idle slot passed. Now nodes 0 and 1 have packets; the lowest counter is 1");
    assertThat(after(session, Step.COLLISION))
        .startsWith(
            "An idle slot passed. Nodes 0 and 1 both reached 0 and collided. Their windows grow to"
                + " 63. Meanwhile a packet arrived at node 2. Nodes 0, 1 and 2 drew counters 5, 40"
                + " and 20. The colliders wait less than the others, and have already counted 4"
                + " slots."); // (364 - 222 - 50) / 20, from EIFS, the timeout, DIFS and the slot.
    // 90 + 940 (DATA) + 222 (timeout) + 50 (DIFS) + 5 × 20 + 940 + 10 + 248 (ACK) = 2600 µs.
    assertThat(after(session, Step.TRANSMISSION))
        .contains(
            "Node 0 reached 0 and sent alone. Its packet was delivered, 2.6 ms after it arrived."
                + " Node 0 drew counter 9.");
  }

  @Test
  void tellsOfAWindowThatCannotGrowAndOfADiscard() {
    assertThat(after(twoThatCollide("cw_max=31"), Step.COLLISION))
        .contains("Their windows stay at 31.");
    assertThat(after(twoThatCollide("attempts=1"), Step.COLLISION))
        .contains("Node 1 discarded its packet after 1 failed attempt.")
        .doesNotContain("window");
  }

  /** Under ns-3's rules the others resume, and so the slot ends, before the colliders time out. */
  @Test
  void tellsOfATimeoutInALaterSlot() {
    Session session = twoThatCollide("rules=ns3");
    assertThat(after(session, Step.COLLISION)).contains("only when its timeout ends");
    assertThat(after(session, new Goal.NodeEvent(0)))
        .contains("Nodes 0 and 1 timed out; their windows grow to 63.");
  }

  @Test
  void speaksOfChanceAndNotOfCountersUnderSdar() {
    Session session = SessionTest.session("nodes=2 rate=saturated");
    assertThat(after(session, Step.COLLISION))
        .contains("Nodes 0 and 1 both attempted and collided. They keep their packets.")
        .endsWith("each attempts with probability 0.057 a slot.")
        .doesNotContain("counter", "window", "arrived");
  }

  @Test
  void tellsOfInterventionsBlocksAndFruitlessSteps() {
    Session session = SessionTest.session("nodes=1 rate=0");
    assertThat(after(session, Step.TRANSMISSION)).startsWith("There is no transmission");
    session.go(Step.SLOT);
    session.intervene(Intervention.Kind.GIVE, 0, "7");
    assertThat(session.narration())
        .contains("Node 0 is given 7 packets.", "Node 0 had no room, so 2 packets were blocked.");
    assertThat(session.narrationSince(session.nowNanos())).isEmpty();
  }
}
