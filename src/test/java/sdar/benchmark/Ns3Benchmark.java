package sdar.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * sdar beside ns-3.37 in the reference cells with mixed stations or aggregation, in delivered
 * packets a CPU second. It needs g++ and libns3-dev, and runs the drivers in a copy, as they write
 * their tables.
 */
final class Ns3Benchmark {
  private static final String DRIVERS = "target/benchmark/ns3";
  private static final String WITH_CATEGORIES = "categories-";
  private static final int RUNS_ON_EACH_SIDE = 3;

  private Ns3Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Forks.output(List.of("cp", "-pR", "validation/ns3", "target/benchmark"));
    Forks.print(
        "Delivered packets a CPU second. Targets, times ns-3: 300 in every cell, 1000 in the"
            + " median.%n");
    Forks.print("%-30s %7s %10s %7s", "cell", "ns-3", "sdar", "ratio");
    List<Double> ratios = new ArrayList<>();
    for (Path model : models("validation/mixed/cells")) {
      ratios.add(compare(model, "mixed", "MIXED_BUILD=build python3 table.py $1 >table.csv"));
    }
    for (Path model : models("validation/aggregation/cells")) {
      String driver = nameOf(model).startsWith(WITH_CATEGORIES) ? "both" : "modern";
      ratios.add(compare(model, driver, "python3 table.py $1"));
    }
    Forks.print("%nleast %.0f, median %.0f", Collections.min(ratios), Timings.median(ratios));
  }

  /**
   * ns-3's one run averages over many seconds, so sdar's median counts, from before and after it.
   */
  private static double compare(Path model, String driver, String command)
      throws IOException, InterruptedException {
    try (SpeedTrial trial = SpeedTrial.of(model.toString())) {
      Timings packet = new Timings(trial::packetNanos);
      takeSeveral(packet);
      double ns3 = ns3PacketsPerSecond(driver, command, nameOf(model).replace(WITH_CATEGORIES, ""));
      takeSeveral(packet);
      double ours = 1e9 / packet.median();
      Forks.print("%-30s %7.0f %10.0f %7.0f", nameOf(model), ns3, ours, ours / ns3);
      return ours / ns3;
    }
  }

  private static void takeSeveral(Timings timings) throws IOException, InterruptedException {
    for (int run = 0; run < RUNS_ON_EACH_SIDE; run++) {
      timings.take();
    }
  }

  private static double ns3PacketsPerSecond(String driver, String command, String cell)
      throws IOException, InterruptedException {
    Forks.output(
        List.of("sh", "-c", "cd " + DRIVERS + "/" + driver + " && " + command, "sh", cell));
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser table =
        format.parse(Files.newBufferedReader(Path.of(DRIVERS, driver, "table.csv")))) {
      return table.stream()
          .map(row -> row.get("delivered_per_cpu_s"))
          .filter(speed -> !speed.isEmpty())
          .mapToDouble(Double::parseDouble)
          .findFirst()
          .orElseThrow();
    }
  }

  private static List<Path> models(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  private static String nameOf(Path model) {
    return model.getFileName().toString().replace(".toml", "");
  }
}
