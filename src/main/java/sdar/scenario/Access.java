package sdar.scenario;

/** The frames of a successful exchange. */
public enum Access {
  /** DATA, ACK. */
  BASIC,
  /** RTS, CTS, DATA, ACK. */
  RTS
}
