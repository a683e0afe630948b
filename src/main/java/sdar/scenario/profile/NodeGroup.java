package sdar.scenario.profile;

import java.io.Serializable;

/** A named run of stations, which a model file describes together. */
public record NodeGroup(String name, int firstNode, int count) implements Serializable {
  public boolean contains(int node) {
    return node >= firstNode && node < firstNode + count;
  }
}
