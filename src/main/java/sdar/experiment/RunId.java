package sdar.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import sdar.scenario.Job;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/**
 * What decides a run's result, as 128 bits of a digest. Journals hold it, so it must not change.
 */
public record RunId(long high, long low) {
  /** Reads what {@link #toString} wrote. */
  public static RunId parse(String hex) {
    return new RunId(
        HexFormat.fromHexDigitsToLong(hex, 0, 16), HexFormat.fromHexDigitsToLong(hex, 16, 32));
  }

  /** Defaults are left out, so that a setting added in a later release changes no id. */
  static RunId of(SweepPoint point, TableDigests tables) {
    Scenario scenario = point.scenario();
    // A plug-in may read any setting.
    boolean readsAll =
        point.job() == Job.SIMULATE
            && (scenario.plugin(Settings.CONTROLLER).isPresent()
                || scenario.plugin(Settings.TRAFFIC).isPresent());
    Map<String, String> deciding = new TreeMap<>();
    for (Setting<?> setting : scenario.catalog().settings()) {
      String content = tables.content(scenario, setting);
      if (!content.isEmpty()
          && !(content.equals(setting.defaultText()) && Settings.all().contains(setting))
          && (readsAll || point.job().whyIgnored(setting, scenario).isEmpty())) {
        deciding.put(setting.name(), content);
      }
    }
    StringBuilder text = new StringBuilder(point.controller());
    deciding.forEach((name, content) -> text.append('\n').append(name).append('=').append(content));
    MessageDigest digest = newDigest();
    digest.update(text.toString().getBytes(UTF_8));
    return of(digest);
  }

  static RunId inFirstRelease(SweepPoint point, TableDigests tables) {
    return of(point, tables);
  }

  static RunId of(MessageDigest digest) {
    ByteBuffer bytes = ByteBuffer.wrap(digest.digest());
    return new RunId(bytes.getLong(), bytes.getLong());
  }

  static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }
}
