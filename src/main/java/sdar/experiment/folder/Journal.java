package sdar.experiment.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import sdar.experiment.RunId;
import sdar.experiment.RunResult;
import sdar.files.FileErrors;
import sdar.scenario.Nanos;

/** The one journal that a sweep appends to. Each line goes straight to the system. */
final class Journal implements Closeable {
  /** A killed process loses nothing anyway; waiting for the disk guards against a power cut. */
  private static final long SYNC_GAP_NANOS = Nanos.PER_SECOND;

  private final Path file;
  private final JournalIndex index;
  private final RandomAccessFile out;
  private long length;
  private long lastSyncNanos = System.nanoTime();

  /** Opens a journal that the index has scanned, and cuts off a torn last line. */
  Journal(Path file, JournalIndex index) throws IOException {
    this.file = file;
    this.index = index;
    this.length = index.wholeLength(file);
    try {
      out = new RandomAccessFile(file.toFile(), "rw");
      out.setLength(length);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  void append(RunId id, RunResult result) throws IOException {
    JournalLine line = JournalLine.of(id, result);
    byte[] bytes = line.bytes();
    index.add(line, file, write(bytes), bytes.length - 1);
  }

  @Override
  public synchronized void close() throws IOException {
    try (out) {
      out.getFD().sync();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** Writes after the last whole line, so over whatever a failed write left; returns where. */
  private synchronized long write(byte[] bytes) throws IOException {
    long offset = length;
    try {
      out.seek(offset);
      out.write(bytes);
      length += bytes.length;
      if (System.nanoTime() - lastSyncNanos > SYNC_GAP_NANOS) {
        out.getFD().sync();
        lastSyncNanos = System.nanoTime();
      }
      return offset;
    } catch (IOException e) {
      throw new IOException(
          FileErrors.cannotWrite(file, e).getMessage()
              + "; fix that, and the same command carries on",
          e);
    }
  }
}
