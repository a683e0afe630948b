package sdar.analysis.dcf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import sdar.analysis.backlog.BacklogSize;
import sdar.analysis.backlog.SlotModel;
import sdar.analysis.dcf.input.AccessRules;
import sdar.analysis.dcf.input.SenderKind;

/** The slots of the backlog chain under DCF, from a tagged node among alike ones. */
final class DcfSlots implements SlotModel {
  private final AccessRules rules;
  private final List<ContenderOdds> byContenders = new ArrayList<>();
  private final double longestSeconds;

  /**
   * Takes the figures of each number of non-empty nodes from the tagged node that is given for it.
   *
   * @param saturatedAttempt the attempt probability when all the cell's nodes are saturated
   */
  DcfSlots(
      IntFunction<TaggedNode> tagged,
      AccessRules rules,
      BacklogSize size,
      double saturatedAttempt) {
    this.rules = rules;
    for (int busy = 1; busy <= size.mostBusy(); busy++) {
      byContenders.add(
          new ContenderOdds(tagged.apply(busy), rules, busy, size.places(), saturatedAttempt));
    }
    longestSeconds = longestSeconds(tagged.apply(1).kind, rules);
  }

  static double longestSeconds(SenderKind kind, AccessRules rules) {
    return kind.packets().stream().mapToDouble(each -> each.packet().exchange()).max().orElseThrow()
        + rules.collisionWait;
  }

  @Override
  public double[] lengthWeights(int busy, int places) {
    return byContenders.get(busy - 1).lengthWeights();
  }

  @Override
  public SlotDistribution odds(int busy, double[] lengths) {
    return busy == 0
        ? new SlotDistribution(List.of(new SlotOutcome(1, rules.slot, 0, 0, 0)), 0, 0, 0, 0)
        : byContenders.get(busy - 1).odds(lengths);
  }

  @Override
  public double longestSeconds() {
    return longestSeconds;
  }

  @Override
  public int mostDepartures() {
    return byContenders.stream().mapToInt(ContenderOdds::mostDepartures).max().orElse(1);
  }
}
