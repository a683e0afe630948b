package sdar.analysis.dcf.states;

import java.util.List;

/**
 * Numbers the ways in which some nodes can be non-empty. The nodes are sorted into pools, and a
 * state says how many of each pool hold a packet.
 */
public final class ContenderCounts {
  /**
   * Nodes that are counted together.
   *
   * @param fewest the least number that are non-empty: all of saturated ones, or else none
   * @param most the greatest that is followed
   */
  public record NodePool(int nodes, int fewest, int most) {
    public NodePool lessOne() {
      return new NodePool(nodes - 1, Math.max(0, fewest - 1), most - 1);
    }
  }

  private final List<NodePool> pools;
  private final int[] strides;
  private final int[][] counts;

  public ContenderCounts(List<NodePool> pools) {
    this.pools = pools;
    strides = new int[pools.size()];
    int size = 1;
    for (int pool = 0; pool < strides.length; pool++) {
      strides[pool] = size;
      size *= choices(pool);
    }
    counts = new int[size][strides.length];
    for (int state = 0; state < size; state++) {
      for (int pool = 0; pool < strides.length; pool++) {
        counts[state][pool] = pools.get(pool).fewest + state / strides[pool] % choices(pool);
      }
    }
  }

  public int size() {
    return counts.length;
  }

  public int pools() {
    return strides.length;
  }

  public NodePool pool(int pool) {
    return pools.get(pool);
  }

  public int busy(int state, int pool) {
    return counts[state][pool];
  }

  public int busy(int state) {
    int busy = 0;
    for (int count : counts[state]) {
      busy += count;
    }
    return busy;
  }

  public int empty(int state, int pool) {
    return pools.get(pool).nodes - counts[state][pool];
  }

  /** Whether some pool has as many non-empty nodes as are followed, and could have more. */
  public boolean isAtCut(int state) {
    for (int pool = 0; pool < strides.length; pool++) {
      if (counts[state][pool] == pools.get(pool).most && empty(state, pool) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The state with some more non-empty nodes in a pool, or fewer, as far as it is followed. */
  public int plus(int state, int pool, int more) {
    NodePool limits = pools.get(pool);
    int count = Math.max(limits.fewest, Math.min(counts[state][pool] + more, limits.most));
    return state + (count - counts[state][pool]) * strides[pool];
  }

  /** The state of all nodes, from that of all but one node of a pool. */
  public int including(ContenderCounts others, int theirState, int ownPool, boolean busy) {
    int state = 0;
    for (int pool = 0; pool < strides.length; pool++) {
      int count = others.busy(theirState, pool) + (busy && pool == ownPool ? 1 : 0);
      state += Math.max(0, count - pools.get(pool).fewest) * strides[pool];
    }
    return state;
  }

  private int choices(int pool) {
    return pools.get(pool).most - pools.get(pool).fewest + 1;
  }
}
