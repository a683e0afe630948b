package sdar.analysis.edca;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sdar.analysis.edca.RoleCasts.Cast;
import sdar.analysis.edca.RoleCasts.Player;
import sdar.numeric.Binomial;
import sdar.numeric.Vectors;

/**
 * Step 2: who starts in each slot of a round. Given their roles, the queues start independently,
 * each by its own hazard. A tagged queue sees a mix of the {@link RoleCasts}.
 */
final class ContentionRounds {
  /** No queue is quite sure to start, so that its odds stay finite. */
  private static final double LEAST_SILENCE = 1e-9;

  /** A round is not followed beyond the slot that it reaches with this chance. */
  private static final double UNREACHED = 1e-12;

  private final EdcaCell cell;
  private final List<QueueBehaviour> queues;
  private final int kinds;
  final CollidingFrames frames;

  /** By kind, role and slot: the chance that a queue starts there, given that it has not yet. */
  private final double[][][] hazards;

  /** The same as odds. */
  private final double[][][] odds;

  ContentionRounds(EdcaCell cell, List<QueueBehaviour> queues) {
    this.cell = cell;
    this.queues = queues;
    kinds = queues.size();
    frames = new CollidingFrames(cell, queues);
    hazards = new double[kinds][Role.values().length][cell.slots];
    odds = new double[kinds][Role.values().length][cell.slots];
    for (int kind = 0; kind < kinds; kind++) {
      for (Role role : Role.values()) {
        findHazards(kind, role);
      }
    }
  }

  /**
   * The round that follows each of the {@link Role#TAGGED} roles, for a queue of some kind and
   * arrival rate.
   */
  List<RoundView> seenBy(int tagged, double ratePps) {
    RoleCasts casts = new RoleCasts(cell.kinds, queues, frames, tagged);
    double[] allSilent = new double[cell.slots];
    Arrays.fill(allSilent, 1);
    for (int kind = 0; kind < kinds; kind++) {
      double[] hazard = hazards[kind][Role.BYSTANDER.index()];
      for (int slot = 0; slot < cell.slots; slot++) {
        allSilent[slot] *= Binomial.power(1 - hazard[slot], casts.others(kind));
      }
    }
    Moments collision = frames.of(tagged);
    List<RoundView> rounds =
        Role.TAGGED.stream()
            .map(role -> new Starts(tagged, ratePps, casts, allSilent, role).view(collision))
            .toList();
    double asKin = casts.rateOf(Role.KIN);
    if (asKin > 0) {
      RoundView ahead = new Starts(tagged, ratePps, casts, allSilent, Role.KIN).view(collision);
      rounds
          .get(Role.BYSTANDER.index())
          .mixIn(asKin / (asKin + casts.rateOf(Role.BYSTANDER)), ahead, cell.lead(Role.KIN));
    }
    return rounds;
  }

  private void findHazards(int kind, Role role) {
    // Kin have a bystander's counter, and a collider's lead.
    double[] starts = queues.get(kind).starts[(role == Role.KIN ? Role.BYSTANDER : role).index()];
    int lead = role == Role.KIN ? cell.lead(role) : 0;
    double notYet = 1;
    for (int slot = Math.max(0, -lead); slot < Math.min(cell.slots, cell.slots - lead); slot++) {
      double hazard = Math.min(starts[slot + lead] / Math.max(notYet, 1e-12), 1 - LEAST_SILENCE);
      hazards[kind][role.index()][slot] = hazard;
      odds[kind][role.index()][slot] = hazard / (1 - hazard);
      notYet -= starts[slot + lead];
    }
  }

  /**
   * What the other queues do in each slot, summed over the casts that give the tagged one a role.
   */
  private final class Starts {
    private final int tagged;
    private final double ratePps;
    private final RoleCasts casts;
    private final RoundView round = new RoundView(kinds, cell.slots);

    /** The chance that the first start is in a slot. */
    private final double[] any = new double[cell.slots];

    /** By kind: the chance that one of its queues starts alone, and how many start. */
    private final double[][] alone = new double[kinds][cell.slots];

    private final double[][] starting = new double[kinds][cell.slots];

    // Of the cast at hand: that nobody starts before a slot, nor in it, and how far that goes.
    private final double[] before = new double[cell.slots];
    private final double[] through = new double[cell.slots];
    private final double[][] oddsOfKind = new double[kinds][cell.slots];
    private int end;

    /** Takes the chance, by slot, that none of the others would start if all were bystanders. */
    Starts(int tagged, double ratePps, RoleCasts casts, double[] allSilent, Role role) {
      this.tagged = tagged;
      this.ratePps = ratePps;
      this.casts = casts;
      double total = casts.rateOf(role);
      for (Cast cast : casts.of(role)) {
        follow(cast, cast.rate() / total, allSilent);
        addStarters(cast);
        addLoneStarts();
      }
    }

    private void follow(Cast cast, double weight, double[] allSilent) {
      System.arraycopy(allSilent, 0, through, 0, cell.slots);
      for (Player player : cast.players()) {
        double[] hazard = hazards[player.kind()][player.role().index()];
        double[] asBystander = odds[player.kind()][Role.BYSTANDER.index()];
        for (int slot = 0; slot < cell.slots; slot++) {
          through[slot] *= (1 - hazard[slot]) * (1 + asBystander[slot]);
        }
      }
      double reached = weight;
      for (end = 0; end < cell.slots && reached > UNREACHED; end++) {
        before[end] = reached;
        reached *= Math.min(1, through[end]);
        through[end] = reached;
        round.reached[end] += before[end];
        any[end] += before[end] - reached;
      }
    }

    private void addStarters(Cast cast) {
      int[] bystanders = IntStream.range(0, kinds).map(casts::others).toArray();
      Stream.of(oddsOfKind).forEach(sum -> Arrays.fill(sum, 0, end, 0));
      for (Player player : cast.players()) {
        bystanders[player.kind()]--;
        addStarters(player.kind(), player.role(), 1);
      }
      for (int kind = 0; kind < kinds; kind++) {
        if (bystanders[kind] > 0) {
          addStarters(kind, Role.BYSTANDER, bystanders[kind]);
        }
      }
    }

    private void addStarters(int kind, Role role, int count) {
      Vectors.add(oddsOfKind[kind], count, odds[kind][role.index()], 0, end);
      Vectors.addProducts(starting[kind], count, before, hazards[kind][role.index()], end);
    }

    private void addLoneStarts() {
      for (int kind = 0; kind < kinds; kind++) {
        double[] unopposed = unopposed(kind);
        Vectors.addProducts(alone[kind], 1, unopposed, oddsOfKind[kind], end);
        if (kind == tagged) {
          Vectors.add(round.attempt(Fate.ALONE).chance, 1, unopposed, 0, end);
        }
      }
    }

    /** That nobody starts up to a slot's end, but for lower queues of one node of a kind. */
    private double[] unopposed(int kind) {
      double[] chances = through;
      for (int lower = 0; lower < kinds; lower++) {
        if (cell.kinds.get(kind).beats(cell.kinds.get(lower))) {
          double[] either = Arrays.copyOf(chances, end);
          Vectors.addProducts(
              either, 1.0 / cell.kinds.get(lower).count(), chances, oddsOfKind[lower], end);
          chances = either;
        }
      }
      return chances;
    }

    /** With the length of a collision that the tagged queue is in. */
    RoundView view(Moments collision) {
      addBusyPeriods();
      addOwnAttempts(collision);
      return round;
    }

    private void addBusyPeriods() {
      double[] several = any.clone();
      double colliders = 0;
      for (int kind = 0; kind < kinds; kind++) {
        addBusyPeriod(queues.get(kind).busy, alone[kind]);
        Vectors.add(several, -1, alone[kind]);
        colliders += Vectors.sum(starting[kind]) - Vectors.sum(alone[kind]);
      }
      Arrays.setAll(several, slot -> Math.max(0, several[slot]));
      double further = Math.max(0, colliders / (Vectors.sum(several) + 1e-9) - 2);
      addBusyPeriod(frames.among(casts.otherPairs, further), several);
    }

    private void addBusyPeriod(Moments length, double[] chances) {
      round.busy.add(length, chances);
      if (Double.isFinite(ratePps)) {
        Vectors.add(round.busyWithoutArrival, length.withoutArrival(ratePps), chances);
      }
    }

    /** A clash is shared among the kinds by their expected starters at other nodes. */
    private void addOwnAttempts(Moments collision) {
      MomentSeries beaten = round.attempt(Fate.BEATEN);
      double[] higherStart = new double[cell.slots];
      for (int kind = 0; kind < kinds; kind++) {
        double atOwnNode = casts.areKin(tagged, kind) ? 1.0 / cell.kinds.get(kind).count() : 0;
        if (cell.kinds.get(kind).beats(cell.kinds.get(tagged))) {
          beaten.add(queues.get(kind).busy.times(atOwnNode), alone[kind]);
          Vectors.add(higherStart, atOwnNode, starting[kind]);
        }
        Vectors.multiply(starting[kind], 1 - atOwnNode);
        Vectors.add(round.starters, 1, starting[kind]);
      }
      double[] clear = round.attempt(Fate.ALONE).chance;
      double[] collided = new double[cell.slots];
      double[] outlasted = new double[cell.slots];
      for (int slot = round.end() - 1; slot >= 0; slot--) {
        clear[slot] = Math.min(clear[slot], round.reached[slot]);
        double opposed = round.reached[slot] - clear[slot];
        double clash = Math.max(0, opposed - beaten.chance[slot]);
        double onTheAir = Math.max(0, opposed - higherStart[slot]);
        for (int kind = 0; round.starters[slot] > 0 && kind < kinds; kind++) {
          double share = starting[kind][slot] / round.starters[slot];
          outlasted[slot] += clash * share * frames.outlasted(tagged, kind);
          round.partners[kind][slot] = share * onTheAir;
        }
        collided[slot] = Math.max(0, clash - outlasted[slot]);
      }
      round.attempt(Fate.COLLIDED).add(collision, collided);
      round.attempt(Fate.OUTLASTED).add(collision, outlasted);
    }
  }
}
