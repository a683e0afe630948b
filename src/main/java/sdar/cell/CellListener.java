package sdar.cell;

/**
 * Hears a cell's events in time order. Listening changes nothing, but a listener may call {@link
 * Node#offer}. To be part of a MASON checkpoint it must also be serializable.
 */
@FunctionalInterface
public interface CellListener {
  /** Called on the thread that steps the cell, as the event happens. */
  void on(Event event);
}
