package sdar.cell;

import java.io.Serializable;

/** Makes the parts that a channel leaves open. Not API. */
public interface Assembly extends Serializable {
  /** The controller of a channel whose nodes exist. */
  Controller controller(Channel channel);

  /** The arrivals from time 0 of a node that is not saturated. */
  Traffic initialTraffic(Node node);

  /** A node's arrivals from now on, when its rate is changed to a finite one. */
  Traffic traffic(Node node, double ratePps);
}
