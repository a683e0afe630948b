package sdar.experiment.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sdar.experiment.Shard;
import sdar.files.FileErrors;
import sdar.scenario.BadInputException;

/**
 * Keeps two sweeps from writing the same file. The locks are the system's, on bytes of an empty
 * file, so they end with the process however it ends.
 */
final class FolderLock implements Closeable {
  static final String NAME = "sweep.lock";

  /** Shards take a shared lock on this byte, and a whole sweep an exclusive one. */
  private static final long FOLDER = 0;

  private static final long MANIFEST = 1;

  /** Closing any channel to a file drops all of a process's locks on it, so only one is opened. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file) throws IOException {
    this.file = file;
    try {
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    } catch (IOException e) {
      HELD_HERE.remove(file);
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** Takes the whole folder, or one shard's part of it; bad input if another sweep has that. */
  static FolderLock take(Path folder, @Nullable Shard shard) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    if (HELD_HERE.add(file)) {
      FolderLock lock = new FolderLock(file);
      try {
        if (lock.claim(shard)) {
          return lock;
        }
      } catch (IOException e) {
        lock.close();
        throw new IOException(
            "cannot lock "
                + file
                + ": "
                + FileErrors.cause(e)
                + "; use a file system that has locks",
            e);
      }
      lock.close();
    }
    throw new BadInputException(
        folder.toString(),
        "another sweep is at work here; let it end, or give --out another folder");
  }

  /** Waits until no other shard is reading or writing the manifest. */
  FileLock onManifest() throws IOException {
    return channel.lock(MANIFEST, 1, false);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD_HERE.remove(file);
    }
  }

  private boolean claim(@Nullable Shard shard) throws IOException {
    if (shard == null) {
      return channel.tryLock(FOLDER, 1, false) != null;
    }
    long own = (long) shard.count() * Shard.MAX_COUNT + shard.number();
    return channel.tryLock(FOLDER, 1, true) != null && channel.tryLock(own, 1, false) != null;
  }
}
