package sdar.contention;

import java.util.LinkedHashMap;
import java.util.Map;
import sdar.cell.Channel;
import sdar.cell.Controller;
import sdar.cell.Event;
import sdar.cell.Node;
import sdar.cell.NodeState;
import sdar.cell.NodeState.Activity;
import sdar.cell.RandomStream;
import sdar.cell.queue.Attempt;
import sdar.cell.queue.QueueController;
import sdar.cell.queue.TransmitQueue;
import sdar.mac.access.IdleSlots;
import sdar.scenario.Nanos;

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
  private final RandomStream random;
  private final AttemptTrials trials;
  private final SlotLengths slots;

  /** Each node's one queue. */
  private final TransmitQueue[] queues;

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

  /** The attempt that has the medium alone, or had it last. */
  private Attempt loneAttempt;

  private long boundaryNanos;
  private long eventNanos = Nanos.NEVER;

  /** For the channel that {@link sdar.cell.ControllerPlugin#create} is given. */
  protected SlottedController(Channel channel) {
    int nodes = channel.scenario().nodes();
    this.channel = channel;
    this.random = channel.stream();
    this.slots = new SlotLengths(channel.scenario());
    this.queues = channel.nodes().stream().map(Node::foremostQueue).toArray(TransmitQueue[]::new);
    this.mostTrials = 1e18 / (double) slots.idleNanos;
    this.loneAttempt = queues[0].attempt();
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
    wake(queues[node.id()], nowNanos, nowNanos);
  }

  /** Not API. */
  @Override
  public final void wake(TransmitQueue queue, long nowNanos, long horizonNanos) {
    backlogged[backloggedCount++] = queue.number();
    if (!isBusy()) {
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
      endSlot(nowNanos);
    } else {
      beginSlot(nowNanos);
    }
  }

  /** Not API. */
  @Override
  public final void actUntil(long horizonNanos) {
    while (true) {
      if (!isBusy()) {
        if (eventNanos >= horizonNanos) {
          return;
        }
        beginSlot(eventNanos);
      }
      if (isBusy()) {
        if (eventNanos > horizonNanos) {
          return;
        }
        channel.setClock(eventNanos);
        endSlot(eventNanos);
      }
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

  private void beginSlot(long nowNanos) {
    int candidate = firstCandidate;
    TransmitQueue queue = queues[backlogged[candidate]];
    boolean sends = attempts(queue);
    int rival = trials.drawNextInSlot(candidate, contenders);
    if (sends) {
      senders[senderCount++] = candidate;
      if (rival == AttemptTrials.NOBODY) { // The usual case, with its queue at hand.
        sendAlone(queue.attempt(), nowNanos);
        return;
      }
    }
    for (; rival != AttemptTrials.NOBODY; rival = trials.drawNextInSlot(rival, contenders)) {
      if (attempts(queues[backlogged[rival]])) {
        senders[senderCount++] = rival;
      }
    }
    if (senderCount == 1) {
      sendAlone(sender(0).attempt(), nowNanos);
    } else if (senderCount > 1) {
      collide(nowNanos);
    } else {
      drawAttempt(nowNanos + slots.idleNanos);
    }
  }

  /** Whether a node whose trial has come up takes it. If so, its attempt is planned. */
  private boolean attempts(TransmitQueue queue) {
    double frameError = queue.planOldest().recipient().frameError();
    double share = frameError == 0 ? 1 : attemptShare(contenders, frameError);
    return share >= 1 || random.uniform() < share;
  }

  private void sendAlone(Attempt attempt, long nowNanos) {
    loneAttempt = attempt;
    attempt.begin(nowNanos);
    eventNanos = nowNanos + slots.successNanos(attempt.durationNanos());
    attempt.drawErrors();
    long busyUntil = Math.max(nowNanos, eventNanos - slots.afterSuccessNanos);
    attempt.transmit(
        attempt.isAllLost() ? Math.min(busyUntil, attempt.dataEndNanos()) : busyUntil, 0);
    attempt.announce(Event.Kind.SUCCESS, eventNanos);
  }

  private void collide(long nowNanos) {
    long framesEnd = 0;
    for (int i = 0; i < senderCount; i++) {
      sender(i).attempt().begin(nowNanos);
      framesEnd = Math.max(framesEnd, sender(i).attempt().firstFrameEndNanos());
    }
    eventNanos = nowNanos + slots.collisionNanos(framesEnd - nowNanos);
    // A slot that is given outright stretches or shortens the frames' share of it.
    long stretch = eventNanos - slots.afterCollisionNanos - framesEnd;
    for (int i = 0; i < senderCount; i++) {
      Attempt attempt = sender(i).attempt();
      attempt.collide();
      attempt.transmit(Math.max(nowNanos, attempt.firstFrameEndNanos() + stretch), 0);
    }
    channel.announceCollision(eventNanos);
  }

  private void endSlot(long nowNanos) {
    if (senderCount == 1 && !loneAttempt.isAllLost()) {
      loneAttempt.succeed(nowNanos);
      if (loneAttempt.queue().isEmpty()) {
        backlogged[senders[0]] = backlogged[--backloggedCount];
      }
    } else {
      for (int i = 0; i < senderCount; i++) {
        sender(i).attempt().fail();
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

  private TransmitQueue sender(int index) {
    return queues[backlogged[senders[index]]];
  }
}
