package sdar.gui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import sdar.config.Model;
import sdar.debug.Session;
import sdar.debug.bookmark.Bookmark;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sdar.scenario.Settings;
import sdar.scenario.settings.Job;

/** What a session is made from. Opening one may take long, so it is not for the Swing thread. */
public sealed interface SessionSource {
  Scenario scenario();

  Session open();

  /** A cell, at time 0. */
  record Fresh(Scenario scenario) implements SessionSource {
    @Override
    public Session open() {
      try {
        return new Session(scenario);
      } catch (BadInputException | CancellationException e) {
        throw e;
      } catch (RuntimeException failureInThePilotRun) {
        // If the pilot run throws, open without it, so that the user can step to the exception.
        return new Session(
            scenario.toBuilder()
                .unset(Settings.PRECISION.name())
                .set(Settings.WARMUP, 0.0)
                .build());
      }
    }
  }

  /** A place that was saved. */
  record Saved(Bookmark bookmark) implements SessionSource {
    @Override
    public Scenario scenario() {
      return bookmark.scenario();
    }

    @Override
    public Session open() {
      return bookmark.open();
    }
  }

  /** The place in a bookmark or a checkpoint; empty for any other file. */
  static Optional<SessionSource> savedIn(Path file, Catalog catalog) {
    if (Checkpoint.isCheckpoint(file)) {
      return Optional.of(new Saved(Checkpoint.read(file, catalog)));
    }
    return Bookmark.isBookmark(file)
        ? Optional.of(new Saved(Bookmark.read(file, catalog)))
        : Optional.empty();
  }

  /** A model, a bookmark or a checkpoint. */
  static SessionSource read(Path file, Catalog catalog) {
    return read(file, catalog, warning -> {});
  }

  /** Also tells what the command line would warn of. */
  static SessionSource read(Path file, Catalog catalog, Consumer<String> warnings) {
    return savedIn(file, catalog).orElseGet(() -> new Fresh(readModel(file, catalog, warnings)));
  }

  private static Scenario readModel(Path file, Catalog catalog, Consumer<String> warnings) {
    Model model = new Model(catalog).setAll(file, warnings, warnings);
    Scenario scenario = model.build();
    model.notes().forEach(warnings);
    model.warnings().forEach(warnings);
    Job.SIMULATE_AND_SOLVE.warnings(scenario).forEach(warnings);
    return scenario;
  }
}
