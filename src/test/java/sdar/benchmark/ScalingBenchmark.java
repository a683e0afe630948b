package sdar.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import sdar.scenario.NodeLoad;

/** What features and nodes cost, and start-up and memory. Run it from the repository's root. */
final class ScalingBenchmark {
  private static final String TWO_WAY_EDCA =
      "controller=dcf phy=11g edca=true direction=both payload_mix=7x40,4x576,1500 frame_error=0.1";

  private ScalingBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    features();
    Forks.print(
        "%nAn attempt by the number of stations. Targets: at 1000 at most twice that at 10; 0 bytes.");
    Forks.print("%nstations  ns/attempt  over 10  bytes/packet");
    scaling("DCF, sharing 300 packets/s", "controller=dcf", 300);
    scaling("SDAR, the same", "controller=sdar", 300);
    scaling("DCF, saturated", "controller=dcf", NodeLoad.SATURATED);
    scaling("SDAR, saturated", "controller=sdar", NodeLoad.SATURATED);
    scaling("EDCA with an access point, sharing 1000 packets/s each way", TWO_WAY_EDCA, 1000);
    startUpAndMemory();
  }

  private static void features() throws IOException, InterruptedException {
    double plain = SpeedTrial.ofFirstRelease("controller=dcf rate=40").packetNanos();
    Forks.print(
        "A packet's cost, in plain packets of the first release (%.0f ns at 10 x 40).%n", plain);
    feature("two-way EDCA, mixed sizes, errors", TWO_WAY_EDCA + " rate=100", plain, 3);
    feature(
        "the same in four categories, with TXOPs and RTS",
        "validation/mixed/cells/everything.toml",
        plain,
        3);
    feature("802.11ac", "validation/aggregation/cells/ac-medium.toml", plain, 2);
  }

  private static void feature(String title, String cell, double plainNanos, int target)
      throws IOException, InterruptedException {
    SpeedTrial trial = SpeedTrial.of(cell);
    Forks.print(
        "%s: %.0f ns, %.2f (target: at most %d); %.1f packets an attempt; %.2f bytes",
        title,
        trial.packetNanos(),
        trial.packetNanos() / plainNanos,
        target,
        trial.attemptNanos() / trial.packetNanos(),
        trial.bytesPerPacket());
  }

  private static void scaling(String title, String cell, double sharedPps)
      throws IOException, InterruptedException {
    Forks.print("%s", title);
    double first = 0;
    for (int nodes : new int[] {10, 100, 1000}) {
      String rate =
          sharedPps == NodeLoad.SATURATED ? "saturated" : Double.toString(sharedPps / nodes);
      SpeedTrial trial = SpeedTrial.of(cell + " nodes=" + nodes + " rate=" + rate);
      first = first == 0 ? trial.attemptNanos() : first;
      Forks.print(
          "%8d  %10.1f  %7.2f  %12.2f",
          nodes, trial.attemptNanos(), trial.attemptNanos() / first, trial.bytesPerPacket());
    }
  }

  private static void startUpAndMemory() throws IOException, InterruptedException {
    Forks.print("");
    for (String command : List.of("./sdar run", "./sdar run --phy 11ax")) {
      double[] seconds = new double[9];
      for (int i = 0; i < seconds.length; i++) {
        long began = System.nanoTime();
        Forks.output(List.of(command.split(" ", -1)));
        seconds[i] = (double) (System.nanoTime() - began) / 1e9;
      }
      Arrays.sort(seconds);
      Forks.print("%s answers in %.2f s (target: 0.5)", command, seconds[seconds.length / 2]);
    }
    underHeap("128m", "--controller dcf --rate 40 --seconds 252000");
    underHeap("128m", "--controller dcf --rate 1000 --buffer inf --seconds 10000");
    underHeap("512m", "--controller dcf --nodes 10000 --rate 0.06 --seconds 10000");
    underHeap("512m", "--phy 11ax --direction both --nodes 10000 --rate 0.06 --seconds 10000");
  }

  /** Fails if the run does, as it would on running out of memory. */
  private static void underHeap(String heap, String flags)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    Forks.java(List.of("-Xmx" + heap), "sdar.cli.Main", ("run " + flags).split(" ", -1));
    Forks.print(
        "-Xmx%s: run %s took %.1f s", heap, flags, (double) (System.nanoTime() - began) / 1e9);
  }
}
