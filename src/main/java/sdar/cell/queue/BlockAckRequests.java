package sdar.cell.queue;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The block ack requests that a queue has yet to send, oldest first. One tells a recipient to stop
 * waiting for packets that were given up. It contends like data, and takes no room in the buffer.
 */
public final class BlockAckRequests implements Serializable {
  /** For each recipient, whether its request waits until there is data for it. */
  private final LinkedHashMap<Recipient, Boolean> waitsForData = new LinkedHashMap<>();

  /** Adds a request that is due at once. */
  public void add(Recipient recipient) {
    waitsForData.put(recipient, false);
  }

  /** Puts back one that went unanswered. It is due only while the queue has data for its node. */
  public void addUnanswered(Recipient recipient) {
    waitsForData.put(recipient, true);
  }

  public void remove(Recipient recipient) {
    waitsForData.remove(recipient);
  }

  /** The recipient of the first that is due, if one is. */
  public @Nullable Recipient firstDue() {
    if (waitsForData.isEmpty()) {
      return null;
    }
    for (Map.Entry<Recipient, Boolean> request : waitsForData.entrySet()) {
      if (!request.getValue() || request.getKey().queued > 0) {
        return request.getKey();
      }
    }
    return null;
  }
}
