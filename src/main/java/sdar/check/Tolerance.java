package sdar.check;

import java.io.Serializable;
import sdar.scenario.BadInputException;

/**
 * The gap that is allowed where the model is an approximation.
 *
 * @param relative a share of the predicted value
 * @param probabilityFloor the least that is allowed for a probability
 */
public record Tolerance(double relative, double probabilityFloor) implements Serializable {
  public static final Tolerance DEFAULT = new Tolerance(0.1, 0.005);

  /** Bad input unless both are from 0 to 1. */
  public Tolerance {
    if (!(relative >= 0 && relative <= 1 && probabilityFloor >= 0 && probabilityFloor <= 1)) {
      throw new BadInputException("a tolerance is a fraction from 0 to 1, such as 0.05 for 5%");
    }
  }
}
