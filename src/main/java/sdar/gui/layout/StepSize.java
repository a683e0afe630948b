package sdar.gui.layout;

import java.util.List;
import java.util.Optional;
import sdar.config.TomlNode;
import sdar.debug.Durations;
import sdar.debug.SessionGoal;
import sdar.scenario.BadInputException;
import sdar.scenario.text.Names;

/** The stride: how far the Console's step button and the right arrow key go. */
public sealed interface StepSize {
  /** The strides that have a name. */
  List<StepSize> NAMED =
      List.of(
          new To(SessionGoal.Step.SLOT),
          new To(SessionGoal.Step.TRANSMISSION),
          new To(SessionGoal.Step.COLLISION));

  SessionGoal goalFrom(long nowNanos);

  /** As a layout file has it. */
  String word();

  /** To the end of the next slot of some kind. */
  record To(SessionGoal.Step step) implements StepSize {
    @Override
    public SessionGoal goalFrom(long nowNanos) {
      return step;
    }

    @Override
    public String word() {
      return Names.normal(step.name());
    }
  }

  /** A fixed span of simulated time. */
  record Span(long nanos) implements StepSize {
    @Override
    public SessionGoal goalFrom(long nowNanos) {
      return new SessionGoal.Play(nowNanos + nanos);
    }

    @Override
    public String word() {
      return Durations.rounded(nanos);
    }
  }

  /** Reads a name or a time. */
  static StepSize read(TomlNode entry) {
    String text = entry.text().strip();
    Optional<StepSize> named =
        NAMED.stream().filter(size -> size.word().equals(Names.normal(text))).findFirst();
    try {
      return named.orElseGet(() -> new Span(LayoutFile.positiveNanos(entry)));
    } catch (BadInputException e) {
      throw entry.problem(
          Names.quote(text)
              + " is no stride; write slot, transmission, collision, or a time such as \"5ms\"");
    }
  }
}
