package sdar.analysis.sdar;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import sdar.saturation.Saturation;
import sdar.scenario.Admission;
import sdar.scenario.NodeLoad;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;

/**
 * A cell as the chains see it. Silent nodes are left out.
 *
 * @param groups the nodes that are neither saturated nor silent
 * @param saturated how many more are never empty
 * @param slotOdds what a slot brings
 * @param admission when a delivered packet frees its place
 */
record CoupledQueues(
    List<QueueGroup> groups, int saturated, SlotOdds slotOdds, Admission admission) {

  static CoupledQueues of(Scenario scenario) {
    List<QueueGroup> groups =
        scenario.loads().stream()
            .filter(load -> load.ratePps() > 0 && !load.isSaturated())
            .collect(groupingBy(load -> load, LinkedHashMap::new, counting()))
            .entrySet()
            .stream()
            .map(alike -> new QueueGroup(alike.getKey(), alike.getValue().intValue()))
            .toList();
    int saturated = (int) scenario.loads().stream().filter(NodeLoad::isSaturated).count();
    return new CoupledQueues(
        groups, saturated, new SlotOdds(scenario), scenario.get(Settings.ADMISSION));
  }

  /** How many nodes the groups hold. */
  int count() {
    return groups.stream().mapToInt(QueueGroup::nodes).sum();
  }

  /** What arrives at all the groups. */
  double loadPps() {
    return groups.stream().mapToDouble(group -> group.nodes() * group.ratePps()).sum();
  }

  /** This cell, with some groups taken as never empty. */
  CoupledQueues saturating(Set<QueueGroup> flooded) {
    return new CoupledQueues(
        groups.stream().filter(group -> !flooded.contains(group)).toList(),
        saturated + flooded.stream().mapToInt(QueueGroup::nodes).sum(),
        slotOdds,
        admission);
  }

  /** Whether any set of contenders sends faster than packets come, so that no backlog can last. */
  boolean alwaysDrains() {
    double loadPps = loadPps();
    return saturated == 0
        && slotOdds.saturation().stream()
            .limit(count())
            .mapToDouble(Saturation::cellThroughputPps)
            .allMatch(throughputPps -> loadPps < throughputPps);
  }

  /** The places that a node's own departure frees for the arrivals of the same slot. */
  int placesFreedEarly() {
    return admission == Admission.PAPER ? 1 : 0;
  }
}
