package sdar.experiment.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sdar.experiment.RunId;
import sdar.experiment.RunResult;
import sdar.experiment.Shard;
import sdar.experiment.SweepPlan;
import sdar.experiment.SweepResults;
import sdar.files.AtomicFile;
import sdar.report.page.Page;
import sdar.report.plot.ReportFigure;
import sdar.scenario.BadInputException;

/** A folder that one sweep, or one of its shards, has taken. */
public final class SweepFolder implements Closeable {
  public static final String RESULTS = "results.csv";
  private static final List<String> OUTPUTS = List.of(RESULTS, Page.FILE, ReportFigure.FOLDER);

  private final SweepPlan plan;
  private final FolderLock lock;
  private final JournalIndex index;
  private final Journal journal;

  private SweepFolder(Path folder, SweepPlan plan, @Nullable Shard shard, FolderLock lock)
      throws IOException {
    this.plan = plan;
    this.lock = lock;
    FileLock manifestLock = lock.onManifest();
    try (manifestLock) {
      Manifest now = Manifest.of(plan);
      Optional<Manifest> stored = storedManifest(folder, now);
      Manifest merged = stored.orElse(now).withTablesOf(now);
      if (!stored.equals(Optional.of(merged))) {
        merged.write(folder.resolve(Manifest.NAME));
      }
    }
    index = scan(folder, plan);
    journal = new Journal(folder.resolve(JournalIndex.name(shard)), index);
  }

  /**
   * Takes a folder, and makes it if need be.
   *
   * @throws BadInputException if it is in use, or holds what this experiment must not replace
   */
  public static SweepFolder open(Path folder, SweepPlan plan, @Nullable Shard shard)
      throws IOException {
    refuseForeignFiles(folder);
    AtomicFile.createFolders(folder);
    FolderLock lock = FolderLock.take(folder, shard);
    try {
      return new SweepFolder(folder, plan, shard, lock);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Which runs a folder has. It refuses what {@link #open} would, but locks and writes nothing. */
  public static Predicate<RunId> peek(Path folder, SweepPlan plan) throws IOException {
    refuseForeignFiles(folder);
    return storedManifest(folder, Manifest.of(plan)).isPresent()
        ? scan(folder, plan)::hasSucceeded
        : id -> false;
  }

  /** Whether a run has succeeded. A failed one is tried again by the next sweep. */
  public boolean has(RunId id) {
    return index.hasSucceeded(id);
  }

  /** Journals a finished run. Any thread may call it. */
  public void record(RunId id, RunResult result) {
    try {
      journal.append(id, result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The result of a run that was journalled. */
  public RunResult read(RunId id) {
    return index.read(id);
  }

  /** The whole experiment's results, once every run is journalled. */
  public SweepResults results() {
    return new SweepResults(plan, index::read);
  }

  /** The journals' lines that failed their checksum. */
  public int damagedLines() {
    return index.damagedLines();
  }

  /** The finished runs that belong to axis values which the experiment no longer has. */
  public int runsLeftOut() {
    return index.successes() - (int) plan.runs().stream().filter(run -> has(run.id())).count();
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      journal.close();
    }
  }

  private static void refuseForeignFiles(Path folder) throws IOException {
    List<Path> journals = Files.isDirectory(folder) ? JournalIndex.journals(folder) : List.of();
    ForeignFiles.refuse(
        folder,
        Stream.concat(OUTPUTS.stream().map(folder::resolve), journals.stream()).toList(),
        folder.resolve(Manifest.NAME),
        "a sweep, as there is no " + Manifest.NAME + " beside it");
  }

  private static Optional<Manifest> storedManifest(Path folder, Manifest now) {
    Path file = folder.resolve(Manifest.NAME);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Manifest stored = Manifest.read(file);
    Optional<String> difference = stored.difference(now);
    if (difference.isPresent()) {
      throw differentExperiment(folder, difference.get());
    }
    return Optional.of(stored);
  }

  private static JournalIndex scan(Path folder, SweepPlan plan) throws IOException {
    JournalIndex index = new JournalIndex();
    index.scan(folder);
    if (Files.exists(folder.resolve(RESULTS))
        && index.successes() > 0
        && plan.runs().stream().noneMatch(run -> index.hasSucceeded(run.id()))) {
      throw differentExperiment(folder, "none of its runs is in this one");
    }
    return index;
  }

  private static BadInputException differentExperiment(Path folder, String difference) {
    return new BadInputException(
        folder.toString(),
        "it holds a different experiment: " + difference + "; give --out another folder");
  }
}
