package sdar.cell;

import java.io.Serializable;
import java.util.stream.Stream;
import sdar.frame.Frame;
import sdar.frame.FrameListener;

/** Those who hear a channel's events and frames. */
final class ChannelListeners implements Serializable {
  // Replaced on each change, so that a listener may add or remove one while it is called.
  private CellListener[] ofEvents = {};
  private FrameListener[] ofFrames = {};
  private boolean hearEvents;
  private boolean hearFrames;

  boolean hearEvents() {
    return hearEvents;
  }

  boolean hearFrames() {
    return hearFrames;
  }

  boolean hearAnything() {
    return hearEvents || hearFrames;
  }

  void tell(Event event) {
    for (CellListener listener : ofEvents) {
      listener.on(event);
    }
  }

  void tell(Frame frame) {
    for (FrameListener listener : ofFrames) {
      listener.onFrame(frame);
    }
  }

  void tellSettled() {
    if (hearFrames) {
      for (FrameListener listener : ofFrames) {
        listener.onSettled();
      }
    }
  }

  void add(CellListener listener) {
    setOfEvents(Stream.concat(Stream.of(ofEvents), Stream.of(listener)));
  }

  void remove(CellListener listener) {
    setOfEvents(Stream.of(ofEvents).filter(other -> !other.equals(listener)));
  }

  void addOfFrames(FrameListener listener) {
    setOfFrames(Stream.concat(Stream.of(ofFrames), Stream.of(listener)));
  }

  void removeOfFrames(FrameListener listener) {
    setOfFrames(Stream.of(ofFrames).filter(other -> !other.equals(listener)));
  }

  private void setOfEvents(Stream<CellListener> listeners) {
    ofEvents = listeners.toArray(CellListener[]::new);
    hearEvents = ofEvents.length > 0;
  }

  private void setOfFrames(Stream<FrameListener> listeners) {
    ofFrames = listeners.toArray(FrameListener[]::new);
    hearFrames = ofFrames.length > 0;
  }
}
