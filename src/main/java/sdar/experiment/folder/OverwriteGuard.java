package sdar.experiment.folder;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sdar.scenario.BadInputException;

/** Keeps a command from replacing files in its folder that it did not write. */
public final class OverwriteGuard {
  private OverwriteGuard() {}

  /**
   * Refuses a folder that is a file, or that has one of some outputs without the mark.
   *
   * @param mark the file that the command writes before any other
   * @param author completes "this is not from"
   */
  public static void refuse(Path folder, List<Path> outputs, Path mark, String author) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "this is a file; give --out a folder");
    }
    Optional<Path> found =
        outputs.stream().filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS)).findFirst();
    // The mark is written first, so looking for it last is safe while other shards start.
    if (found.isPresent() && !Files.exists(mark)) {
      throw new BadInputException(
          found.get().toString(),
          "this is not from " + author + "; move it, or give --out another folder");
    }
  }
}
