package sdar.gui.control;

/** The Console's side of playing. It alone knows whether a play is on, so the two always agree. */
public interface PlayControls {
  boolean isPlaying();

  /** Starts a play, in which {@link SessionPlayer#tick} is called again and again. */
  void play();

  /** Leaves the Console paused, and the run where it is. */
  void pause();

  /** The instant at which the user has told the Console to pause or stop. */
  long limitNanos();
}
