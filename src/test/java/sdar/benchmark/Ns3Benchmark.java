package sdar.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * sdar beside ns-3.37 in the reference cells with mixed stations or aggregation, in delivered
 * packets a CPU second. The driver of the cells with both reports no CPU time, so those are left
 * out. It needs g++ and libns3-dev, and runs the drivers in a copy, as they write their tables.
 */
final class Ns3Benchmark {
  private static final String DRIVERS = "target/benchmark/ns3";

  private Ns3Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Forks.output(List.of("cp", "-pR", "validation/ns3", "target/benchmark"));
    Forks.print(
        "Delivered packets a CPU second. Targets, times ns-3: 300 in every cell, 1000 in the"
            + " median.%n");
    Forks.print("%-30s %7s %10s %7s", "cell", "ns-3", "sdar", "ratio");
    List<Double> ratios = new ArrayList<>();
    compare(
        "mixed",
        "MIXED_BUILD=build python3 table.py >table.csv",
        "validation/mixed/cells/",
        ratios);
    compare("modern", "python3 table.py", "validation/aggregation/cells/", ratios);
    Collections.sort(ratios);
    Forks.print("%nleast %.0f, median %.0f", ratios.get(0), ratios.get((ratios.size() - 1) / 2));
  }

  private static void compare(String driver, String command, String models, List<Double> ratios)
      throws IOException, InterruptedException {
    Forks.output(List.of("sh", "-c", "cd " + DRIVERS + "/" + driver + " && " + command));
    Map<String, Double> ns3 = new LinkedHashMap<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser table =
        format.parse(Files.newBufferedReader(Path.of(DRIVERS, driver, "table.csv")))) {
      for (CSVRecord row : table) {
        if (!row.get("delivered_per_cpu_s").isEmpty()) {
          ns3.put(row.get("cell"), Double.parseDouble(row.get("delivered_per_cpu_s")));
        }
      }
    }
    for (Map.Entry<String, Double> cell : ns3.entrySet()) {
      double ours = SpeedTrial.of(models + cell.getKey() + ".toml").packetsPerSecond();
      ratios.add(ours / cell.getValue());
      Forks.print(
          "%-30s %7.0f %10.0f %7.0f", cell.getKey(), cell.getValue(), ours, ours / cell.getValue());
    }
  }
}
