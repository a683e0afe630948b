package sdar.cell;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A node's part in the contention at one instant.
 *
 * @param activity what it is doing
 * @param properties what else its controller shows, in order. DCF gives {@code counter}, {@code
 *     window}, {@code failures} and {@code counts_from_s}; SDAR gives {@code contenders} and {@code
 *     attempt_probability}.
 */
public record NodeState(Activity activity, Map<String, Object> properties) {
  /** A controller's answer. The properties are copied. */
  public NodeState {
    properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
  }

  /** What a node can be doing. */
  public enum Activity {
    /** It has no packet. */
    EMPTY,
    /** It has a packet, and counts idle slots or tries its chance in each. */
    COUNTING,
    /** It has a packet, and waits for a busy medium or the pause after it. */
    FROZEN,
    SENDING,
    /** Its frame has collided, and it has yet to learn so. */
    COLLIDED
  }
}
