package sdar.analysis.edca;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sdar.analysis.edca.TaggedKind.Response;
import sdar.numeric.AndersonAcceleration;
import sdar.numeric.Vectors;

/** The fixed point, at which every kind of queue behaves as the others take it to. */
final class CoupledKinds {
  private static final int MOST_ITERATIONS = 200;

  private final EdcaCell cell;
  private final List<TaggedKind> tagged;
  private List<Response> latest = List.of();

  CoupledKinds(EdcaCell cell) {
    this(
        cell,
        IntStream.range(0, cell.kinds.size())
            .mapToObj(kind -> new TaggedKind(cell, kind))
            .toList());
  }

  private CoupledKinds(EdcaCell cell, List<TaggedKind> tagged) {
    this.cell = cell;
    this.tagged = tagged;
  }

  /** The same queues, with every arrival rate multiplied. */
  CoupledKinds atLoad(double factor) {
    return new CoupledKinds(cell, tagged.stream().map(kind -> kind.atLoad(factor)).toList());
  }

  /**
   * A start from queues that are all backlogged, or else empty where they can be. It has had one
   * step, since the iteration would take the turn back from a mere guess for a swing, and damp it.
   */
  List<QueueBehaviour> guess(boolean congested) {
    return behaviours(
        respondTo(
            cell.kinds.stream()
                .map(kind -> QueueBehaviour.guess(cell, kind, congested || kind.isSaturated()))
                .toList()));
  }

  /** What each kind does among queues that behave in a given way. */
  List<Response> respondTo(List<QueueBehaviour> queues) {
    ContentionRounds rounds = new ContentionRounds(cell, queues);
    return IntStream.range(0, tagged.size())
        .mapToObj(kind -> tagged.get(kind).respond(rounds, queues.get(kind)))
        .toList();
  }

  /**
   * Iterates from a start until no coordinate moves by a tolerance.
   *
   * @throws UnsettledException if that does not happen
   */
  List<Response> settle(List<QueueBehaviour> start, double tolerance) {
    new AndersonAcceleration("edca", MOST_ITERATIONS, this::iterate, coordinates(start))
        .dampingSwings()
        .within(tolerance);
    return latest;
  }

  static List<QueueBehaviour> behaviours(List<Response> responses) {
    return responses.stream().map(Response::behaviour).toList();
  }

  /** The behaviours that lie as far beyond some as others lie before them. */
  List<QueueBehaviour> beyond(List<Response> middle, List<Response> before) {
    double[] beyond = coordinates(behaviours(middle));
    Vectors.add(beyond, 1, Vectors.difference(beyond, coordinates(behaviours(before))));
    return read(beyond);
  }

  private double[] iterate(double[] coordinates) {
    latest = respondTo(read(coordinates));
    return coordinates(behaviours(latest));
  }

  private List<QueueBehaviour> read(double[] coordinates) {
    PrimitiveIterator.OfDouble each = DoubleStream.of(coordinates).iterator();
    List<QueueBehaviour> queues = new ArrayList<>();
    while (each.hasNext()) {
      queues.add(QueueBehaviour.read(cell, each));
    }
    return queues;
  }

  private static double[] coordinates(List<QueueBehaviour> queues) {
    return queues.stream().flatMapToDouble(QueueBehaviour::coordinates).toArray();
  }
}
