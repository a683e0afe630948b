package sdar.debug.narration;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a run came to its present, and how things stand there, in plain sentences.
 *
 * @param reason why the last move ended here, if that is worth a word; otherwise empty
 * @param passages the last few transmissions and all that followed them, in order
 * @param freshAfterNanos the passages after this instant are what the last step or slot brought
 * @param outlook who contends now
 */
public record Narration(
    String reason, List<NarrationPassage> passages, long freshAfterNanos, String outlook) {
  /** What starts at an instant comes after it, and what ends at it does not. */
  public boolean isFresh(NarrationPassage passage) {
    return passage.nanos() > freshAfterNanos || passage.startNanos() >= freshAfterNanos;
  }

  /** The last step or slot, as one paragraph. */
  public String text() {
    return Stream.of(
            Stream.of(reason),
            passages.stream().filter(this::isFresh).map(NarrationPassage::text),
            Stream.of(outlook))
        .flatMap(part -> part)
        .filter(sentence -> !sentence.isEmpty())
        .collect(joining(" "));
  }
}
