package sdar.experiment.folder;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import sdar.experiment.RunId;
import sdar.experiment.RunResult;
import sdar.experiment.SweepPlan;
import sdar.experiment.SweepPlan.PlannedRun;
import sdar.experiment.SweepResults;

/**
 * What the journals of a folder have of a plan's runs. The first release's results are not
 * corrected and lack columns, so they count as done only if the user asks to keep them.
 */
public final class StoredRuns {
  private final SweepPlan plan;
  private final JournalIndex index;
  private final boolean keepsOld;

  /** The first release's id of each run that only it has done, by the run's id today. */
  private final Map<RunId, RunId> oldIds = new HashMap<>();

  StoredRuns(SweepPlan plan, JournalIndex index, boolean keepsOld) {
    this.plan = plan;
    this.index = index;
    this.keepsOld = keepsOld;
    if (index.hasOldLines()) {
      for (PlannedRun run : plan.runs()) {
        RunId oldId = plan.firstReleaseId(run);
        if (!index.hasSucceeded(run.id()) && index.hasOld(oldId)) {
          oldIds.put(run.id(), oldId);
        }
      }
    }
  }

  /** Those of a folder that does not exist yet. */
  public static StoredRuns none(SweepPlan plan) {
    return new StoredRuns(plan, new JournalIndex(), false);
  }

  /** Whether a run need not be done. A failed one is tried again by the next sweep. */
  public boolean has(PlannedRun run) {
    return index.hasSucceeded(run.id()) || (keepsOld && isOld(run));
  }

  /** Whether only the first release had done a run, when the folder was opened. */
  public boolean isOld(PlannedRun run) {
    return oldIds.containsKey(run.id());
  }

  /** The result of a run that was journalled. */
  public RunResult read(RunId id) {
    RunId oldId = oldIds.get(id);
    return keepsOld && oldId != null ? index.readOld(oldId) : index.read(id);
  }

  /** The whole experiment's results, once every run is journalled. */
  public SweepResults results() {
    return new SweepResults(plan, this::read);
  }

  /** The journals' lines that failed their checksum. */
  public int damagedLines() {
    return index.damagedLines();
  }

  /** The finished runs that the plan does not have, such as those of other axis values. */
  public int leftOut() {
    Set<RunId> others = index.finished();
    for (PlannedRun run : plan.runs()) {
      others.remove(run.id());
      if (index.hasOldLines()) {
        others.remove(plan.firstReleaseId(run));
      }
    }
    return others.size();
  }

  /** Whether there are finished runs, and the plan has none of them. */
  boolean areAllForeign() {
    return !index.finished().isEmpty()
        && plan.runs().stream().noneMatch(run -> has(run) || isOld(run));
  }
}
