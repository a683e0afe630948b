package sdar.analysis.edca;

import java.util.Arrays;
import java.util.List;
import sdar.analysis.edca.ReceiverLink.Airtime;
import sdar.analysis.solving.WorkLimit;
import sdar.frame.Airtimes;
import sdar.numeric.Binomial;
import sdar.scenario.MacParameters;
import sdar.scenario.Scenario;

/**
 * A cell as the model sees it. Its time passes in rounds, each of some idle slots and one busy
 * period. Slots are numbered from a little before SIFS, as colliders get ahead of the others.
 */
final class EdcaCell {
  /** An idle round is followed until this many arrivals are to be expected, or so many slots. */
  private static final double ARRIVALS_OF_A_ROUND = 20;

  private static final int SLOTS_OF_AN_EMPTY_ROUND = 1024;

  /** A counter is seldom drawn after more failures, so a round need not hold a wider window. */
  private static final int FAILURES_OF_A_ROUND = 4;

  final List<QueueKind> kinds;
  final double slotSeconds;
  final double sifsSeconds;
  final double timeoutSeconds;
  final double cfEndSeconds;

  /** What the bystanders wait after a collision, before their AIFS. */
  final double afterCollisionSeconds;

  /** How many slots a round can have. A longer idle time is several rounds. */
  final int slots;

  /** By slot, the time until it starts. */
  final MomentSeries slotStarts;

  /** The lengths of all frames that can collide, in ascending order. */
  final double[] openings;

  final Precision precision;
  final WorkMeter work;

  private final int slotOfSifs;

  EdcaCell(Scenario scenario, WorkLimit limit) {

    kinds = QueueKinds.of(scenario);
    precision = limit == WorkLimit.GLANCE ? Precision.ROUGH : Precision.FULL;
    work = new WorkMeter(limit, kinds);
    MacParameters mac = scenario.mac();
    slotSeconds = QueueKinds.seconds(mac.slotNanos());
    sifsSeconds = QueueKinds.seconds(mac.sifsNanos());
    timeoutSeconds = QueueKinds.seconds(scenario.dcfRules().timeoutNanos());
    cfEndSeconds = QueueKinds.seconds(mac.cfEndMode().airtimeNanos(Airtimes.CF_END_BYTES));
    afterCollisionSeconds =
        QueueKinds.seconds(mac.beyondDifsNanos(scenario.dcfRules().othersWait()));

    slotOfSifs = Math.max(lead(Role.SHORT_COLLIDER), -lead(Role.COLLIDER));
    slots = slotsNeeded();
    slotStarts = new MomentSeries(slots);
    for (int slot = 0; slot < slots; slot++) {
      slotStarts.add(slot, Moments.of(startOf(slot)));
    }
    openings =
        kinds.stream()
            .flatMap(kind -> kind.links().stream())
            .flatMap(link -> link.exchanges().stream())
            .mapToDouble(Airtime::opening)
            .sorted()
            .distinct()
            .toArray();
  }

  private int slotsNeeded() {
    int latest = 0;
    double arrivalsPerSlot = 0;
    for (QueueKind kind : kinds) {
      int window = kind.window(Math.min(FAILURES_OF_A_ROUND, kind.windows().size() - 1));
      latest = Math.max(latest, firstSlot(kind, Role.BYSTANDER) + window);
      arrivalsPerSlot += kind.count() * kind.ratePps() * slotSeconds;
    }
    int empty = (int) Math.min(SLOTS_OF_AN_EMPTY_ROUND, ARRIVALS_OF_A_ROUND / arrivalsPerSlot);
    return Math.max(latest + Math.max(0, -lead(Role.COLLIDER)) + 1, empty);
  }

  /** By how many slots a role is ahead of the bystanders; behind them, if they wait no EIFS. */
  int lead(Role role) {
    return switch (role) {
      case BYSTANDER, SENDER -> 0;
      case COLLIDER, KIN ->
          (int) Math.round((afterCollisionSeconds - timeoutSeconds) / slotSeconds);
      case SHORT_COLLIDER -> (int) Math.round(afterCollisionSeconds / slotSeconds);
    };
  }

  /** The slot in which a counter of 0 is due. */
  int firstSlot(QueueKind kind, Role role) {
    return slotOfSifs + kind.profile().aifsn() - lead(role);
  }

  /** When a slot starts, from the end of the last busy period as the bystanders see it. */
  double startOf(int slot) {
    return sifsSeconds + (slot - slotOfSifs) * slotSeconds;
  }

  /** Of steps 2 and 3 for one kind: it sees each pair of kinds collide, and each counter fall. */
  double workOfBackoff(QueueKind kind) {
    return Binomial.power(kinds.size(), 3) * slots + 2.0 * kind.widestWindow() * slots;
  }

  /** The place of a frame in {@link #openings}. */
  int openingOf(Airtime exchange) {
    return Arrays.binarySearch(openings, exchange.opening());
  }
}
