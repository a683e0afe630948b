package sdar.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import sdar.scenario.NodeTable;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/** Knows arrivals and backoffs by their content, so that a file may move but not change unseen. */
final class TableDigests {
  private final IdentityHashMap<NodeTable, String> digests = new IdentityHashMap<>();

  /** A setting's canonical text, with a digest in place of a file's name. */
  String content(Scenario scenario, Setting<?> setting) {
    if (!setting.namesTable()) {
      return scenario.text(setting);
    }
    return (setting.equals(Settings.ARRIVALS) ? scenario.arrivals() : scenario.backoffs())
        .map(table -> digests.computeIfAbsent(table, TableDigests::digest))
        .orElse("");
  }

  /** The digest of every table met so far, by the name of its file. */
  Map<String, String> bySource() {
    Map<String, String> bySource = new TreeMap<>();
    digests.forEach((table, digest) -> bySource.put(table.source(), digest));
    return bySource;
  }

  private static String digest(NodeTable table) {
    MessageDigest digest = RunId.newDigest();
    ByteBuffer word = ByteBuffer.allocate(Long.BYTES);
    digest.update(word.putLong(0, table.nodes()).array());
    for (int node = 0; node < table.nodes(); node++) {
      digest.update(word.putLong(0, table.count(node)).array());
      for (int index = 0; index < table.count(node); index++) {
        digest.update(word.putLong(0, table.value(node, index)).array());
      }
    }
    digest.update(String.join("\n", table.names()).getBytes(UTF_8));
    return RunId.of(digest).toString();
  }
}
