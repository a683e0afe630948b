package sdar.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs Wireshark's programs. Where they are missing it skips a test class, but under CI fails it.
 */
final class Wireshark implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (Stream.of("tshark", "editcap", "text2pcap").allMatch(Wireshark::isInstalled)) {
      return ConditionEvaluationResult.enabled("tshark is installed");
    }
    String reason = context.getDisplayName() + " needs tshark, editcap and text2pcap";
    if (System.getenv("CI") != null) {
      throw new AssertionError(reason + ", and CI never skips it");
    }
    System.err.println("SKIPPED: " + reason);
    return ConditionEvaluationResult.disabled(reason);
  }

  /** The output of the words of a line, split at spaces, followed by some files. */
  static String run(String line, Path... files) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(line.split(" +")));
    Stream.of(files).map(Path::toString).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    // The user's own preferences must not change what is decoded.
    builder.environment().put("WIRESHARK_CONFIG_DIR", files[0] + ".no-preferences");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("the exit code of %s", command).isZero();
    return out;
  }

  /** Some fields of each frame, by name, with the checksums checked. */
  static List<Map<String, String>> fields(Path capture, String names)
      throws IOException, InterruptedException {
    String[] keys = names.split(" ", -1);
    return run(
            "tshark -n -o wlan.check_checksum:TRUE -T fields -e "
                + String.join(" -e ", keys)
                + " -r",
            capture)
        .lines()
        .map(
            line -> {
              String[] values = line.split("\t", -1);
              Map<String, String> frame = new HashMap<>();
              for (int i = 0; i < keys.length; i++) {
                // Wireshark writes flags as words from version 4.2 on.
                frame.put(keys[i], values[i].replace("True", "1").replace("False", "0"));
              }
              return frame;
            })
        .toList();
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
