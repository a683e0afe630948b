package sdar.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The time to read and run a long capture, in a heap that leaves the whole process under 512 MB.
 */
public final class CaptureBenchmark {
  private static final String HEAP = "-Xmx400m";
  private static final int STATIONS = 10;
  private static final int CAPTURED_BYTES = 35;
  private static final int MOST_TIME_RATIO = 12;

  private CaptureBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path file = Files.createTempFile("sdar", ".pcap");
    double ratio;
    try {
      double million = secondsOf(1_000_000, file);
      double tenMillion = secondsOf(10_000_000, file);
      ratio = tenMillion / million;
      System.out.printf(
          Locale.ROOT,
          "1 and 10 million frames, read and run under %s: %.2f s and %.2f s%n"
              + "ratio of those times: %.2f   target: at most %d%s%n",
          HEAP,
          million,
          tenMillion,
          ratio,
          MOST_TIME_RATIO,
          ratio > MOST_TIME_RATIO ? "  MISSED" : "");
    } finally {
      Files.delete(file);
    }
    System.exit(ratio > MOST_TIME_RATIO ? 1 : 0);
  }

  private static double secondsOf(int frames, Path file) throws Exception {
    write(frames, file);
    long start = System.nanoTime();
    String output =
        Forks.java(
            List.of(HEAP), "sdar.cli.Main", "run", "--phy", "11g", "--arrivals", file.toString());
    if (!output.contains("kept " + frames + " packets")) {
      throw new IllegalStateException("not every frame was kept: " + output);
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }

  /**
   * The worst case for memory: every frame is a packet of one node, the access point, with its own
   * size, receiver and TID, and the times are not in order. Only the headers are captured.
   */
  static void write(int frames, Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      bytes.putInt(0xa1b2c3d4).putInt(0x00040002).putLong(0).putInt(CAPTURED_BYTES).putInt(127);
      out.write(bytes.array(), 0, bytes.position());
      for (int frame = 0; frame < frames; frame++) {
        long micros = 1000L * frame + random.nextInt(3000);
        bytes.clear().putInt((int) (micros / 1_000_000)).putInt((int) (micros % 1_000_000));
        bytes.putInt(CAPTURED_BYTES).putInt(CAPTURED_BYTES + 40 + random.nextInt(1460));
        bytes.putInt(0x00090000).putInt(1 << 2).put((byte) 108); // Radiotap: 54 Mb/s.
        bytes.putInt(0x0288); // QoS data from the distribution system.
        bytes.putInt(2).putShort((short) (1 + random.nextInt(STATIONS)));
        bytes.putInt(2).putShort((short) 0).putInt(2).putShort((short) 0);
        bytes.putShort((short) (frame << 4)).putShort((short) random.nextInt(8));
        out.write(bytes.array(), 0, bytes.position());
      }
    }
  }
}
