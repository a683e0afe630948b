package sdar.benchmark;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import sdar.config.NodeTables;
import sdar.config.toml.TomlFile;

/** The time to start, to run a long table of arrivals, and to refuse what is past a limit. */
public final class FilesBenchmark {
  private static final String HEAP = "-Xmx256m";

  private final Path file = Files.createTempFile("sdar", ".txt");
  private boolean missed;

  private FilesBenchmark() throws IOException {}

  public static void main(String[] args) throws Exception {
    FilesBenchmark benchmark = new FilesBenchmark();
    try {
      benchmark.start();
      benchmark.longTables();
      benchmark.refusals();
    } finally {
      Files.delete(benchmark.file);
    }
    System.exit(benchmark.missed ? 1 : 0);
  }

  private void start() throws Exception {
    double[] seconds = new double[9];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = secondsOf(0, "models/paper-k5.toml");
    }
    Arrays.sort(seconds);
    report("./sdar run models/paper-k5.toml, median of 9 (s)", seconds[4], 1);
  }

  private void longTables() throws Exception {
    double million = secondsOfRows(1_000_000);
    double tenMillion = secondsOfRows(10_000_000);
    System.out.printf(
        Locale.ROOT,
        "1 and 10 million arrivals, read and run under %s: %.2f s and %.2f s%n",
        HEAP,
        million,
        tenMillion);
    report("ratio of those times", tenMillion / million, 12);
  }

  /** Rows in random order, with MAC addresses, at 400 packets/s in all. */
  private double secondsOfRows(int rows) throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time_s,node\n");
      for (int row = 0; row < rows; row++) {
        BigDecimal time = BigDecimal.valueOf(random.nextLong(rows * 2_500_000L), 9);
        out.write(time.toPlainString() + ",02:00:00:00:00:0" + random.nextInt(10) + "\n");
      }
    }
    return secondsOf(0, "--controller", "dcf", "--arrivals", file.toString());
  }

  private void refusals() throws Exception {
    refuse("a model past its size", "#".repeat(TomlFile.MAX_BYTES + 1));
    refuse("a model nested too deep", "rate = " + "[".repeat(500_000));
    refuse("a model with a key nested too deep", "a.".repeat(500_000) + "a = 1");
    refuse("a model with too many rates", "rate = [" + "1,".repeat(500_000) + "1]");
    refuse("the longest list that is parsed", "rate = [" + "1,".repeat(49_000) + "1]");
    refuse("a model with a fault on every line", "a b ]\n".repeat(33_000));
    refuse("too many nodes", "nodes = 10001");
    refuse("too many nodes in a list", "rate = \"2000000000x1\"");
    refuse("a buffer too long", "buffer = 1000001");
    refuse("a rate too high", "rate = 1e8");
    refuse("a run too long", "seconds = 1e999999999");
    refuse("a table of one endless line", "1,".repeat(20_000_000), "--arrivals");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(NodeTables.MAX_BYTES + 1);
    }
    report("refusing a table past its size (s)", secondsOf(2, "--arrivals", file.toString()), 2);
  }

  private void refuse(String what, String content, String... flags) throws Exception {
    Files.writeString(file, content);
    List<String> args = new ArrayList<>(List.of(flags));
    args.add(file.toString());
    report("refusing " + what + " (s)", secondsOf(2, args.toArray(String[]::new)), 2);
  }

  private static double secondsOf(int exitCode, String... args) throws Exception {
    List<String> command = new ArrayList<>(List.of("./sdar", "run"));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).environment().put("JAVA_OPTS", HEAP);
    long start = System.nanoTime();
    if (builder.start().waitFor() != exitCode) {
      throw new IllegalStateException(command + " did not exit with " + exitCode);
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private void report(String figure, double value, double most) {
    missed |= value > most;
    System.out.printf(
        Locale.ROOT,
        "%-56s %6.2f   target: at most %.0f%s%n",
        figure,
        value,
        most,
        value > most ? "  MISSED" : "");
  }
}
