package sdar.gui.view;

import java.util.Optional;
import sdar.debug.DebugSession;
import sdar.debug.history.PacketId;

/** What the views show, and the little that they can ask for. */
public interface ViewModel {
  DebugSession session();

  int selectedNode();

  void select(int node);

  void goTo(long nanos);

  /** Shows the story of a packet. */
  void pick(PacketId packet);

  /** The packet whose story is shown. */
  Optional<PacketId> pickedPacket();

  Optional<TimeMark> mark();
}
