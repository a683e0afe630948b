package sdar.cli;

import java.util.Optional;

/** A command that works on a cell, and so takes a model file, settings and plug-ins. */
abstract class CellCommand implements Command {
  final ModelOptions model = new ModelOptions();

  @Override
  public final Optional<ModelOptions> model() {
    return Optional.of(model);
  }
}
