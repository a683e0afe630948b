package sdar.analysis.dcf;

import java.util.ArrayList;
import java.util.List;
import sdar.analysis.backlog.BacklogBranches;
import sdar.analysis.backlog.BacklogBranches.Regime;
import sdar.analysis.backlog.BacklogSize;
import sdar.analysis.backlog.HomogeneousCell;
import sdar.analysis.backlog.SlotModel;
import sdar.analysis.dcf.PooledCell.Members;
import sdar.analysis.dcf.input.AccessRules;
import sdar.analysis.dcf.input.SenderKind;
import sdar.analysis.solving.CollapseTimes;
import sdar.analysis.solving.WorkLimit;
import sdar.saturation.Saturation;

/**
 * Both steps of the model, for alike nodes with Poisson arrivals. The tagged chain misses that
 * queues grow long together, and the backlog chain adds that. Where there is nothing to add, the
 * tagged chain's own figures stand, as it follows the backoff more closely.
 */
final class HomogeneousSolver {
  /**
   * The backlog chain takes only the shape of a queue from the tagged one, so this much will do.
   */
  private static final int MOST_PLACES = 64;

  /**
   * Queues that are empty less often than this contend all the time, so step 2 would add nothing.
   */
  private static final double HARDLY_EVER = 0.02;

  /** The same threshold for a truncated queue, whose mean length is more sensitive to it. */
  private static final double HARDLY_EVER_IF_CUT = 1e-3;

  /** Up to this utilisation, the iteration is quicker from the light end. */
  private static final double MOSTLY_LIGHT = 1.05;

  /** A solution describes a number of contenders well if that occurs in this share of the slots. */
  private static final double OFTEN = 1e-4;

  private final List<Members> members;
  private final HomogeneousCell cell;
  private final AccessRules rules;
  private final ChainSizing sizing;

  // The tagged chain from each end; one object if only one end is tried.
  private final TaggedChains light;
  private final TaggedChains congested;

  private final List<DcfSolution> branches = new ArrayList<>();
  private CollapseTimes collapse = CollapseTimes.UNKNOWN;
  private long states;

  HomogeneousSolver(Members all, List<Saturation> saturation, AccessRules rules, WorkLimit limit) {
    this.rules = rules;
    SenderKind kind = all.kind();
    members = List.of(new Members(kind, all.nodes(), Math.min(kind.load().buffer(), MOST_PLACES)));
    cell =
        new HomogeneousCell(
            all.nodes(), kind.load(), saturation, DcfSlots.longestSeconds(kind, rules));
    sizing = new ChainSizing(rules, limit);
    if (cell.utilisation() < 1) {
      BacklogBranches.requireAffordable(cell, Math.min(cell.nodes(), MOST_PLACES), limit);
      light = sizing.light(members);
      congested = light;
    } else if (cell.mayRunLight()) {
      BacklogBranches.requireAffordable(cell, cell.nodes(), limit);
      // One starting point is enough if its solution also often visits the other end's states.
      boolean startsLight = cell.utilisation() < MOSTLY_LIGHT;
      TaggedChains first = sizing.whole(members, !startsLight);
      boolean seesBothEnds = first.contenders().probability(startsLight ? cell.nodes() : 1) > OFTEN;
      TaggedChains second = seesBothEnds ? first : sizing.whole(members, startsLight);
      light = startsLight ? first : second;
      congested = startsLight ? second : first;
    } else {
      congested = cell.isUnstable() ? saturated() : sizing.whole(members, true);
      light = congested;
    }
    states = (long) congested.cell().states();
    if (cell.mayRunLight() || !(cell.isUnstable() || isHardlyEverEmpty())) {
      solveBacklog(limit);
    } else {
      branches.add(DcfSolution.of(congested, members));
      collapse =
          cell.isUnstable() ? collapse : BacklogBranches.collapseTimes(cell, this::slots, limit);
    }
  }

  private void solveBacklog(WorkLimit limit) {
    int mostBusy = light.cell().counts().pool(0).most();
    BacklogBranches solved = BacklogBranches.solve(cell, mostBusy, this::slots, limit);
    states += solved.states();
    collapse = solved.collapse();
    solved.light().ifPresent(regime -> branches.add(DcfSolution.of(regime, light.node(0))));
    branches.add(last(solved.last(), solved.light().isPresent()));
  }

  private DcfSolution last(Regime regime, boolean hasLightBranch) {
    if (cell.isUnstable()) {
      return DcfSolution.of(saturated(), members);
    }
    if (cell.nodes() == 1) {
      return DcfSolution.of(sizing.grown(members, false), members);
    }
    boolean noQueueing = cell.load().buffer() == 1 && !hasLightBranch;
    if (noQueueing || (regime.length().probability(0) < HARDLY_EVER && isHardlyEverEmpty())) {
      return DcfSolution.of(congested, members);
    }
    return DcfSolution.of(regime, nearer((int) Math.ceil(regime.means().contenders().mean())));
  }

  private TaggedChains saturated() {
    return sizing.whole(List.of(members.get(0).saturated()), true);
  }

  private boolean isHardlyEverEmpty() {
    TaggedNode node = congested.node(0);
    return node.length().probability(0) < (node.isCut() ? HARDLY_EVER_IF_CUT : HARDLY_EVER);
  }

  private SlotModel slots(BacklogSize size) {
    return new DcfSlots(
        this::nearer, rules, size, cell.saturation().get(cell.nodes() - 1).attemptProbability());
  }

  /** Of the two solutions, the one that more often has this many nodes non-empty. */
  private TaggedNode nearer(int busy) {
    return (light.contenders().probability(busy) > congested.contenders().probability(busy)
            ? light
            : congested)
        .node(0);
  }

  /** The only one, or the light and then the congested one. */
  List<DcfSolution> branches() {
    return branches;
  }

  CollapseTimes collapse() {
    return collapse;
  }

  long states() {
    return states;
  }
}
