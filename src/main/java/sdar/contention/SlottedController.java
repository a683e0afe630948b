package sdar.contention;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sdar.cell.Attempt;
import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.cell.QueueController;
import sdar.cell.RandomStream;
import sdar.queue.TransmitQueue;
import sdar.scenario.Nanos;
import sdar.time.IdleSlots;
import sdar.time.SimulatedClock;

/**
 * Contention by chance: at each channel-slot boundary, every node with a packet attempts with a
 * probability that depends only on how many they are. SDAR is one such rule, and a subclass gives
 * another by {@link #attemptProbability}.
 *
 * <p>A packet contends from the boundary after its arrival, and leaves at the end of its success
 * slot. A slot is as long as its frames. A packet whose frame is lost stays, and nothing is
 * discarded.
 */
public abstract class SlottedController implements Controller, QueueController {
  private final Channel channel;
  private final SimulatedClock clock;
  private final RandomStream random;
  private final AttemptTrials trials;
  private final SlotLengths slots;

  /** That of each node's one queue. */
  private final Attempt[] attempts;

  /** More would reach beyond the end of time. */
  private final double mostTrials;

  /** The nodes with a packet. The first {@code contenders} of them are in the present draw. */
  private final int[] backlogged;

  private int backloggedCount;
  private int contenders;

  /** The contender whose trial comes up first, as an index into {@code backlogged}. */
  private int firstCandidate;

  /** The senders of the present transmission, as such indices. */
  private final int[] senders;

  private int senderCount;

  private long boundaryNanos;
  private long eventNanos = Nanos.NEVER;

  /** For the channel that {@link sdar.cell.ControllerPlugin#create} is given. */
  protected SlottedController(Channel channel) {
    int nodes = channel.scenario().nodes();
    this.channel = channel;
    this.clock = channel.clock();
    this.random = channel.stream();
    this.slots = new SlotLengths(channel.scenario());
    this.attempts =
        channel.nodes().stream()
            .map(node -> node.attemptOf(node.foremostQueue()))
            .toArray(Attempt[]::new);
    this.mostTrials = 1e18 / (double) slots.idleNanos;

    this.backlogged = new int[nodes];
    this.senders = new int[nodes];
    this.trials = new AttemptTrials(this, random, nodes);
  }

  /** The chance, from 0 to 1, that each of this many contenders attempts. It must not vary. */
  protected abstract double attemptProbability(int contenders);

  /** The share of that chance that is left to a node whose frames are lost this often. */
  double attemptShare(int contenders, double frameError) {
    return 1;
  }

  /** What inspectors show of a node. A subclass may add to the map. */
  protected Map<String, Object> properties(Node node) {
    Map<String, Object> properties = new LinkedHashMap<>();
    int count = isBusy() ? contenders : backloggedCount;
    properties.put("contenders", count);
    properties.put("attempt_probability", count == 0 ? 0.0 : attemptProbability(count));
    return properties;
  }

  @Override
  public final void start() {
    for (Node node : channel.nodes()) {
      if (!node.isEmpty()) {
        backlogged[backloggedCount++] = node.id();
      }
    }
    drawAttempt(0);
  }

  @Override
  public final void wake(Node node, long nowNanos) {
    wake(node.foremostQueue(), nowNanos);
  }

  /** Not API. */
  @Override
  public final void wake(TransmitQueue queue, long nowNanos) {
    backlogged[backloggedCount++] = queue.node();
    if (!isBusy()) {
      // An arrival on a boundary belongs to the slot that starts there.
      long boundary = idleBoundaryFrom(nowNanos + 1);
      // The trials have no memory, so those from that boundary on can be drawn again.
      if (boundary <= eventNanos) {
        drawAttempt(boundary);
      }
    }
  }

  /** Not API. */
  @Override
  public final int nextActor() {
    return eventNanos == Nanos.NEVER
        ? Event.CHANNEL
        : backlogged[isBusy() ? senders[0] : firstCandidate];
  }

  /** Not API. */
  @Override
  public final boolean timesEachPacket() {
    return slots.followFrames();
  }

  @Override
  public final long nextEventNanos() {
    return eventNanos;
  }

  @Override
  public final boolean startsNext() {
    return !isBusy();
  }

  @Override
  public final void act(long nowNanos) {
    if (isBusy()) {
      endSlot(sender(0), nowNanos);
      return;
    }
    Attempt first = findSenders();
    if (first == null) {
      drawAttempt(nowNanos + slots.idleNanos); // Only with frame errors: all have declined.
      return;
    }
    if (senderCount == 1) {
      sendAlone(first, nowNanos);
    } else {
      collide(nowNanos);
    }
    if (clock.skipTo(eventNanos)) {
      endSlot(first, eventNanos);
    }
  }

  @Override
  public final long nextBoundaryNanos(long nowNanos) {
    return isBusy() ? eventNanos : idleBoundaryFrom(nowNanos);
  }

  @Override
  public final NodeState stateOf(Node node, long nowNanos) {
    Activity activity = isBusy() ? Activity.FROZEN : Activity.COUNTING;
    for (int i = 0; i < senderCount; i++) {
      if (backlogged[senders[i]] == node.id()) {
        activity = senderCount == 1 ? Activity.SENDING : Activity.COLLIDED;
      }
    }
    return new NodeState(node.isEmpty() ? Activity.EMPTY : activity, properties(node));
  }

  /** Skips the idle slots from a boundary on, up to the first in which some contender attempts. */
  private void drawAttempt(long fromNanos) {
    contenders = backloggedCount;
    eventNanos = Nanos.NEVER;
    if (contenders > 0) {
      double declined = trials.drawDeclined(contenders);
      if (declined < mostTrials) {
        // At light load most contend alone, which spares the wait for a division.
        long idleSlots = contenders == 1 ? (long) declined : (long) declined / contenders;
        firstCandidate = contenders == 1 ? 0 : (int) ((long) declined - idleSlots * contenders);
        eventNanos = fromNanos + idleSlots * slots.idleNanos;
      }
    }
  }

  /**
   * Finds all who attempt in this slot, and gives the first: one makes it a success, and several a
   * collision.
   */
  private @Nullable Attempt findSenders() {
    Attempt first = null;
    int candidate = firstCandidate;
    do {
      Attempt attempt = attempts[backlogged[candidate]];
      if (takesTrial(attempt)) {
        first = first == null ? attempt : first;
        senders[senderCount++] = candidate;
      }
      candidate = trials.drawNextInSlot(candidate, contenders);
    } while (candidate != AttemptTrials.NOBODY);
    return first;
  }

  /** Whether a node whose trial has come up attempts. Without frame errors it always does. */
  private boolean takesTrial(Attempt attempt) {
    attempt.carryHead();
    double frameError = attempt.recipient().frameError();
    double share = frameError == 0 ? 1 : attemptShare(contenders, frameError);
    return share >= 1 || random.uniform() < share;
  }

  private void sendAlone(Attempt attempt, long nowNanos) {

    attempt.begin(nowNanos);
    eventNanos = nowNanos + slots.successNanos(attempt.exchange().durationNanos());
    attempt.drawErrors();
    long busyUntil = Math.max(nowNanos, eventNanos - slots.afterSuccessNanos);
    attempt.recordOnAir(
        attempt.isAllLost() ? Math.min(busyUntil, attempt.dataEndNanos()) : busyUntil, 0);
    attempt.announce(Event.Kind.SUCCESS, eventNanos);
  }

  private void collide(long nowNanos) {
    long framesEnd = 0;
    for (int i = 0; i < senderCount; i++) {
      sender(i).begin(nowNanos);
      framesEnd = Math.max(framesEnd, sender(i).firstFrameEndNanos());
    }
    eventNanos = nowNanos + slots.collisionNanos(framesEnd - nowNanos);
    // A slot that is given outright stretches or shortens the frames' share of it.
    long stretch = eventNanos - slots.afterCollisionNanos - framesEnd;
    for (int i = 0; i < senderCount; i++) {
      Attempt attempt = sender(i);
      attempt.collide();
      attempt.recordOnAir(Math.max(nowNanos, attempt.firstFrameEndNanos() + stretch), 0);
    }
    channel.announceCollision(eventNanos);
  }

  /** The slot ends: a lone sender's packet leaves, and colliders keep theirs. */
  private void endSlot(Attempt first, long nowNanos) {
    if (senderCount == 1 && !first.isAllLost()) {
      first.succeed(nowNanos);
      if (first.queue().isEmpty()) {
        backlogged[senders[0]] = backlogged[--backloggedCount];
      }
    } else {
      for (int i = 0; i < senderCount; i++) {
        sender(i).fail();
      }
    }
    senderCount = 0;
    boundaryNanos = nowNanos;
    drawAttempt(nowNanos);
  }

  private long idleBoundaryFrom(long instantNanos) {
    return IdleSlots.firstBoundary(boundaryNanos, slots.idleNanos, instantNanos);
  }

  private boolean isBusy() {
    return senderCount > 0;
  }

  private Attempt sender(int index) {
    return attempts[backlogged[senders[index]]];
  }
}
