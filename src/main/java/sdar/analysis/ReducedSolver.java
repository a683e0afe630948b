package sdar.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the reduced chains from the light or the congested end. It starts with a small {@link
 * Window}, and widens it until its edges hold nothing, so that large buffers and cells cost little.
 */
final class ReducedSolver {
  /** Buffers up to this size are not cut short, unless there are many groups. */
  static final int SHORT_BUFFER = 64;

  private static final int FEW_GROUPS = 4;
  private static final int FIRST_PLACES_OF_MANY_GROUPS = 8;
  private static final int FIRST_COLUMNS = 24;

  /**
   * In a cell with more queues, each end is solved apart from the other. The whole chain would show
   * only the likelier of two states between which the cell all but never passes.
   */
  private static final int LARGE_CELL = 256;

  // The limits on one round: about a second, and 128 MB.
  private static final double MOST_WORK = 3e9;
  private static final double MOST_NUMBERS = 16e6;

  private final Queues queues;
  private final boolean congested;
  private final Overload overload;
  private final int count;
  private final int[] places;
  private int columns;
  private double @Nullable [] guess;

  private ReducedSolver(Queues queues, boolean congested, Overload overload) {
    this.queues = queues;
    this.congested = congested;
    this.overload = overload;
    count = queues.count();
    places = queues.groups().stream().mapToInt(this::firstPlaces).toArray();
    columns = count > LARGE_CELL || queues.alwaysDrains() ? Math.min(FIRST_COLUMNS, count) : count;
  }

  /** The one solution, or the light and the congested one. */
  static List<Equilibrium> solve(Queues queues, Overload overload) {
    if (queues.groups().isEmpty()) {
      return List.of(Equilibrium.fixed(queues));
    }
    ReducedSolver fromLight = new ReducedSolver(queues, false, Overload.NONE);
    if (queues.alwaysDrains()) {
      return List.of(fromLight.solve().orElseThrow());
    }
    Equilibrium congested = mostCongested(queues, overload);
    return fromLight
        .solve()
        .filter(light -> differ(light, congested))
        .map(light -> List.of(light, congested))
        .orElse(List.of(congested));
  }

  static Equilibrium mostCongested(Queues queues, Overload overload) {
    return queues.groups().isEmpty()
        ? Equilibrium.fixed(queues)
        : new ReducedSolver(queues, true, overload).solve().orElseThrow();
  }

  private static boolean differ(Equilibrium light, Equilibrium congested) {
    return congested.contenders().mean() > light.contenders().mean() * (1 + 1e-5);
  }

  /** Empty if a large cell has no light solution. */
  private Optional<Equilibrium> solve() {
    while (true) {
      Equilibrium solution = solveWindow();
      double atEdge = shareAtEdge(solution);
      if (columns < count && atEdge > TaggedQueue.NEGLIGIBLE_EDGE) {
        boolean hopeless = columns > LARGE_CELL || atEdge > 1 - TaggedQueue.NEGLIGIBLE_EDGE;
        if (hopeless && !congested && !queues.alwaysDrains()) {
          return Optional.empty();
        }
        columns = Math.min(2 * columns, count);
        guess = null;
      } else if (!addPlaces(solution)) {
        return Optional.of(solution);
      }
    }
  }

  private Equilibrium solveWindow() {
    int fewest = congested ? count - columns : 0;
    List<Window> windows =
        IntStream.of(places).mapToObj(n -> new Window(n, fewest, fewest + columns - 1)).toList();
    requireAffordable(windows);
    Coupling coupling = new Coupling(queues, windows);
    // More places mean more congestion, so only the light end may go on from the last solution.
    double[] start = guess == null || congested ? coupling.firstGuess(congested) : guess;
    if (columns < count) {
      // The iteration moves toward the edge, so a window that is already too narrow stays so.
      Equilibrium rough = coupling.equilibrium(coupling.improve(start));
      if (shareAtEdge(rough) > TaggedQueue.NEGLIGIBLE_EDGE) {
        return rough;
      }
    }
    guess = Iteration.fixedPoint(coupling::improve, start);
    return coupling.equilibrium(guess);
  }

  /** The share of slots in the window's outermost column. */
  private double shareAtEdge(Equilibrium solution) {
    int edge = queues.saturated() + (congested ? count - columns : columns - 1);
    Distribution contenders = solution.contenders();
    return contenders.probability(edge) + contenders.probability(edge + 1);
  }

  /** Doubles the places of the groups that need more, and says whether any did. */
  private boolean addPlaces(Equilibrium solution) {
    boolean added = false;
    for (int group = 0; group < places.length; group++) {
      TaggedQueue queue = solution.solved().get(group);
      if (!queue.hasPlacesEnough()) {
        places[group] = Math.min(2 * places[group], queue.group().buffer());
        added = true;
      }
    }
    return added;
  }

  private int firstPlaces(Group group) {
    int usual = queues.groups().size() > FEW_GROUPS ? FIRST_PLACES_OF_MANY_GROUPS : SHORT_BUFFER;
    if (group.buffer() > SHORT_BUFFER) {
      return Math.max(Math.min(usual, SHORT_BUFFER / 2), overload.placesToFlood(group));
    }
    return congested ? group.buffer() : Math.min(usual, group.buffer());
  }

  private void requireAffordable(List<Window> windows) {
    double meanRatePps = queues.loadPps() / count;
    double work = 0;
    double numbers = 0;
    for (int group = 0; group < places.length; group++) {
      Window window = windows.get(group);
      work += TaggedChain.work(queues, queues.groups().get(group), window, meanRatePps);
      numbers = Math.max(numbers, window.states() * (Math.min(window.places(), columns) + 8));
    }
    if (work > MOST_WORK || numbers > MOST_NUMBERS) {
      throw new TooLargeException(
          "reduced",
          windows.stream().mapToDouble(Window::states).sum(),
          "simulate it with 'sdar run', or give it "
              + (places.length > FEW_GROUPS
                  ? "fewer distinct rates"
                  : "smaller buffers or a load further from saturation"));
    }
  }
}
