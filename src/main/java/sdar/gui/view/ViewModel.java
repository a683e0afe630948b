package sdar.gui.view;

import sdar.debug.Session;

/** What the views show, and the little that they can ask for. */
public interface ViewModel {
  Session session();

  int selectedNode();

  void select(int node);

  void goTo(long nanos);
}
