package sdar.gui;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import sdar.scenario.BadInputException;

/** Skips a test class, and says so, where no window can open. Under CI it fails instead. */
final class NeedsDisplay implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    try {
      DisplaySetup.require();
      return ConditionEvaluationResult.enabled("there is a display");
    } catch (BadInputException e) {
      String reason = context.getDisplayName() + " needs a display (use xvfb-run)";
      if (System.getenv("CI") != null) {
        throw new AssertionError(reason + ", and CI never skips it", e);
      }
      System.err.println("SKIPPED: " + reason);
      return ConditionEvaluationResult.disabled(reason);
    }
  }
}
