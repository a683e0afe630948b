package sdar.gui;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import sdar.scenario.BadInputException;

/** Skips a test class, and says so, where no window can open. Under CI it fails instead. */
final class NeedsDisplay implements ExecutionCondition, BeforeAllCallback {
  private static final Path LOCK_FILE = Path.of("target", "display.lock");

  /** Test JVMs take turns on the display, or one's new window would close another's open menu. */
  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    Files.createDirectories(LOCK_FILE.getParent());
    FileChannel file = FileChannel.open(LOCK_FILE, CREATE, WRITE);
    context.getStore(Namespace.GLOBAL).put(LOCK_FILE, file); // JUnit closes it after the class.
    file.lock();
  }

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
