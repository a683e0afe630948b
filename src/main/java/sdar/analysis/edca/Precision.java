package sdar.analysis.edca;

/** How closely the model's equations are solved. */
enum Precision {
  FULL(2e-5, 1e-10, 1e-5),
  /** Enough for the first guess of a search. */
  ROUGH(2e-2, 1e-6, 1e-3);

  /** The iteration ends when no unknown moves by this much. */
  final double tolerance;

  /** A queue's chain has no steps that are less likely. */
  final double negligible;

  /** Its states are doubled until the top eighth of them has less than this. */
  final double mostAtTheTop;

  Precision(double tolerance, double negligible, double mostAtTheTop) {
    this.tolerance = tolerance;
    this.negligible = negligible;
    this.mostAtTheTop = mostAtTheTop;
  }
}
