package sdar.benchmark;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import sdar.config.Model;
import sdar.gui.SessionSource;
import sdar.gui.User;
import sdar.scenario.Catalog;
import sdar.scenario.Nanos;
import sdar.scenario.Scenario;

/**
 * The windows with their default views, on the paper's cell and on Wi-Fi 6 cells. Needs a display,
 * or xvfb-run. Name bundled models to run only those.
 */
public final class GuiBenchmark {
  private static final long HOUR_NANOS = 3600 * Nanos.PER_SECOND;
  private static final int HOURS = 10;
  private static final List<String> MODERN_MODELS =
      List.of("home", "classroom", "bufferbloat", "video-class");

  private static boolean allMet = true;

  private GuiBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (GraphicsEnvironment.isHeadless()) {
      System.exit(underXvfb(args));
    }
    if (args.length == 0) {
      paperCell();
    }
    for (String model : args.length == 0 ? MODERN_MODELS : List.of(args)) {
      System.out.println(model);
      try (User user = new User(Model.read(Path.of("models", model + ".toml")))) {
        answerInModernCell(user);
      }
    }
    System.exit(allMet ? 0 : 1);
  }

  private static void paperCell() throws Exception {
    Scenario paper =
        SessionSource.read(Path.of("models/paper-k5.toml"), Catalog.BUILT_IN, warning -> {})
            .scenario();
    for (String controller : List.of(Scenario.SDAR, Scenario.DCF)) {
      System.out.println("controller " + controller);
      try (User user = new User(paper.with("controller", controller))) {
        stepBack(user);
        playForHours(user);
        System.out.println("  with the four charts of the queues layout, which has no targets:");
        user.press("control 3");
        playWithCharts(user);
      }
    }
  }

  /** From the key to the finished painting: after a jump, and after steps. */
  private static void stepBack(User user) throws Exception {
    user.goTo("10min");
    double slowest = 0;
    for (int round = 0; round < 20; round++) {
      if (round >= 10) {
        user.press("C");
      }
      paint();
      long began = System.nanoTime();
      user.press("LEFT");
      paint();
      slowest = Math.max(slowest, millisSince(began));
    }
    report("slowest of 20 steps back at 10 minutes, ms", slowest, "under 200", slowest < 200);
  }

  /** At full speed, and then from each key to the finished painting. */
  private static void answerInModernCell(User user) throws Exception {
    playUntil(user, 20 * Nanos.PER_SECOND, new ArrayList<>()); // Warms the JVM up.
    List<Double> answers = new ArrayList<>();
    long from = user.nowNanos();
    double millis = playUntil(user, from + 300 * Nanos.PER_SECOND, answers);
    double slowest = Collections.max(answers);
    report(
        "full speed, simulated seconds a second",
        Nanos.toSeconds(user.nowNanos() - from) / (millis / 1e3),
        "",
        true);
    report("slowest of " + answers.size() + " answers, ms", slowest, "within 100", slowest <= 100);
    List<String> keys = List.of("T", "C", "S", "LEFT", "shift T", "N");
    keys.forEach(user::press);
    slowest = 0;
    for (int step = 0; step < 30; step++) {
      paint();
      long began = System.nanoTime();
      user.press(keys.get(step % keys.size()));
      paint();
      slowest = Math.max(slowest, millisSince(began));
    }
    report("slowest of 30 steps, forward and back, ms", slowest, "within 100", slowest <= 100);
  }

  private static void playForHours(User user) throws Exception {
    List<Double> answers = new ArrayList<>();
    List<Double> megabytes = new ArrayList<>();
    long from = user.nowNanos();
    double playedMillis = 0;
    for (int hour = 1; hour <= HOURS; hour++) {
      playedMillis += playUntil(user, from + hour * HOUR_NANOS, answers);
      megabytes.add(RunCost.liveMegabytes());
    }
    double speed = Nanos.toSeconds(user.nowNanos() - from) / (playedMillis / 1e3);
    double slowest = Collections.max(answers);
    double growth = Collections.max(megabytes) / megabytes.get(0);
    report("full speed, simulated seconds a second", speed, "at least 500", speed >= 500);
    report("slowest of " + answers.size() + " answers, ms", slowest, "within 100", slowest <= 100);
    report("heap after 1 hour, MB", megabytes.get(0), "", true);
    report(
        "largest heap after 2 to 10 hours, MB",
        Collections.max(megabytes),
        "flat, within 20%",
        growth <= 1.2);
  }

  private static void playWithCharts(User user) throws Exception {
    List<Double> answers = new ArrayList<>();
    long from = user.nowNanos();
    double millis = playUntil(user, from + 2 * HOUR_NANOS, answers);
    report(
        "full speed, simulated seconds a second",
        Nanos.toSeconds(user.nowNanos() - from) / (millis / 1e3),
        "",
        true);
    report("slowest of " + answers.size() + " answers, ms", Collections.max(answers), "", true);
  }

  /** Notes how long each answer of the window takes, and gives the time of the whole, in ms. */
  private static double playUntil(User user, long untilNanos, List<Double> answers)
      throws Exception {
    long began = System.nanoTime();
    user.startPressing("F");
    for (long now = 0; now < untilNanos; ) {
      Thread.sleep(7);
      long asked = System.nanoTime();
      now = user.nowNanos(); // Waits in the Swing thread's queue, as a click would.
      answers.add(millisSince(asked));
    }
    user.press("ESCAPE");
    return millisSince(began);
  }

  private static void paint() throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          RepaintManager.currentManager(null).validateInvalidComponents();
          RepaintManager.currentManager(null).paintDirtyRegions();
        });
  }

  private static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  private static void report(String figure, double value, String target, boolean met) {
    allMet &= met;
    String verdict = target.isEmpty() ? "" : "target " + target + (met ? "" : "  MISSED");
    System.out.printf(Locale.ROOT, "  %-46s %8.1f   %s%n", figure, value, verdict);
  }

  private static int underXvfb(String[] args) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1920x1080x24", java));
    command.addAll(Forks.largePages());
    command.addAll(
        List.of(
            "-Djava.awt.headless=false", "-cp", Forks.CLASS_PATH, GuiBenchmark.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }
}
