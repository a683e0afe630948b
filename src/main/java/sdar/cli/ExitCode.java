package sdar.cli;

/** How a command ended. */
enum ExitCode {
  DONE(0),
  DISAGREEMENT(1),
  BAD_INPUT(2),
  FAILED(3),
  INCONCLUSIVE(4);

  final int code;

  ExitCode(int code) {
    this.code = code;
  }
}
