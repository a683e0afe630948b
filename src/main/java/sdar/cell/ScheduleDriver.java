package sdar.cell;

import java.io.Serializable;

/** What a channel needs of the schedule that moves it, when it is changed from outside. */
interface ScheduleDriver extends Serializable {
  /** For a channel that is never behind its schedule, and so needs nothing. */
  ScheduleDriver AHEAD = new ScheduleDriver() {};

  /** The instant at which a change takes place, given the channel's own clock. */
  default long presentNanos(long channelNanos) {
    return channelNanos;
  }

  /** The channel's next event may have moved. */
  default void changed() {}
}
