package sdar.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.debug.timeline.Timeline;
import sdar.debug.timeline.Timeline.Kind;
import sdar.debug.timeline.Timeline.Span;
import sdar.scenario.Nanos;

class TimelineTest {
  private record Seen(long nanos, List<NodeState> states) {}

  /** The spans come from events alone; here the controller itself is asked. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "controller=sdar",
        "controller=dcf",
        "controller=dcf rules=ns3",
        "controller=dcf rules=ns2 access=rts",
        "controller=dcf rules=ns3 access=rts phy=11a rate=700",
        "controller=dcf rate=saturated,100,100 buffer=1"
      })
  void showsWhatTheControllerSaidAtEachInstant(String settings) {
    Session session = SessionTest.session("rate=70 cw_min=7 attempts=2 " + settings);
    Random random = new Random(1);
    long from = Nanos.ofSeconds(20);
    session.go(new Goal.Time(from));
    List<Seen> seen = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      session.go(new Goal.Time(session.nowNanos() + 1 + random.nextInt(100_000)));
      NodeState first = session.cell().channel().node(1).state();
      if (i % 50 == 0 && first.activity() == Activity.COUNTING && settings.contains("dcf")) {
        session.intervene(Intervention.Kind.COUNTER, 1, "9");
      }
      seen.add(
          new Seen(
              session.nowNanos(),
              session.cell().channel().nodes().stream().map(Node::state).toList()));
    }
    session.go(new Goal.Time(session.nowNanos() + 1_000_000));
    List<Span> spans = Timeline.of(session, from, session.nowNanos()).spans();
    for (Seen then : seen) {
      List<Span> present =
          spans.stream()
              .filter(span -> span.fromNanos() <= then.nanos && then.nanos < span.toNanos())
              .toList();
      assertThat(present).filteredOn(span -> span.node() == Event.CHANNEL).hasSize(1);
      for (int node = 0; node < then.states.size(); node++) {
        int lane = node;
        check(then.states.get(node), present.stream().filter(s -> s.node() == lane).toList(), then);
      }
    }
  }

  private static void check(NodeState state, List<Span> spans, Seen then) {
    assertThat(spans).hasSize(state.activity() == Activity.EMPTY ? 0 : 1);
    for (Span span : spans) {
      assertThat(span.kind() == Kind.COUNTDOWN).isEqualTo(state.activity() == Activity.COUNTING);
      assertThat(span.kind() == Kind.FROZEN).isEqualTo(state.activity() == Activity.FROZEN);
      if (state.activity() == Activity.COLLIDED) {
        assertThat(span.collided() || span.kind() == Kind.TIMEOUT).isTrue();
      }
      if (span.kind() == Kind.FROZEN || span.fromNanos() == then.nanos) {
        assertThat(span.counter()).isEqualTo(state.properties().getOrDefault("counter", -1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"controller=sdar", "controller=dcf", "controller=dcf rules=ns3"})
  void itsBoundariesAreWhereSlotStepsStop(String settings) {
    Session session = SessionTest.session("rate=70 cw_min=3 " + settings);
    List<Long> stops = new ArrayList<>(List.of(0L));
    for (int i = 0; i < 5000; i++) {
      session.go(Goal.Step.SLOT);
      stops.add(session.nowNanos());
    }
    assertThat(Timeline.of(session, 0, Nanos.NEVER).boundaries(5001))
        .containsExactly(stops.toArray(Long[]::new));
    assertThat(Timeline.of(session, stops.get(1000) + 1, stops.get(2000)).boundaries(5001))
        .containsExactly(stops.subList(1001, 2001).toArray(Long[]::new));
    assertThat(Timeline.of(session, 0, Nanos.NEVER).boundaries(5000)).isEmpty();
  }

  /** On 11b with control frames at 2 Mb/s: RTS 272 µs, CTS and ACK 248, 1028 bytes of DATA 940. */
  @Test
  void drawsTheFramesOfAnExchange() {
    Session session = NarrationTest.dictated("access=rts", new long[][] {{0}}, new long[][] {{2}});
    session.go(Goal.Step.TRANSMISSION);
    assertThat(Timeline.of(session, 0, Nanos.NEVER).spans())
        .filteredOn(span -> span.node() == 0)
        .extracting(Span::kind, span -> span.toNanos() / 1000, Span::counter)
        .containsExactly(
            tuple(Kind.FROZEN, 50L, 2),
            tuple(Kind.COUNTDOWN, 90L, 2),
            tuple(Kind.RTS, 362L, -1),
            tuple(Kind.WAIT, 372L, -1),
            tuple(Kind.CTS, 620L, -1),
            tuple(Kind.WAIT, 630L, -1),
            tuple(Kind.DATA, 1570L, -1),
            tuple(Kind.WAIT, 1580L, -1),
            tuple(Kind.ACK, 1828L, -1));
  }
}
