package sdar.debug.narration;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import sdar.cell.Channel;
import sdar.cell.Event;
import sdar.cell.Event.Kind;
import sdar.debug.Durations;
import sdar.debug.history.LatestSenders;
import sdar.debug.timeline.Timeline;
import sdar.report.Legible;
import sdar.scenario.Backoff;

/** Sentences for a stretch of events that holds at most one transmission. */
final class EventSentences {
  private static final int MOST_LISTED = 6;

  private final Channel channel;
  private final boolean dcf;
  private final List<Event> all;
  private final List<String> sentences = new ArrayList<>();

  private EventSentences(Channel channel, List<Event> events) {
    this.channel = channel;
    this.dcf = Timeline.isDcf(channel.scenario());
    this.all = events;
  }

  static List<String> of(Channel channel, List<Event> events) {
    EventSentences story = new EventSentences(channel, events);
    int start = (int) events.stream().takeWhile(event -> event.kind() != Kind.ATTEMPT).count();
    story.tell(events.subList(0, start));
    story.tell(events.subList(start, events.size()));
    return story.sentences;
  }

  private void tell(List<Event> events) {
    List<Event> senders = only(events, Kind.ATTEMPT);
    if (!senders.isEmpty()) {
      tellTransmission(senders, events);
    } else if (!only(events, Kind.COLLISION).isEmpty()) {
      sentences.add("The frames that had begun collided.");
    }
    only(events, Kind.DELIVERED).forEach(delivery -> tellDelivery(delivery, senders));
    tellFailures(events, senders);
    tellArrivals(events, !senders.isEmpty());
    tellDraws(only(events, Kind.BACKOFF));
  }

  private void tellTransmission(List<Event> senders, List<Event> events) {
    String who = subject(senders);
    if (senders.size() > 1) {
      String together = senders.size() == 2 ? " both " : " all ";
      sentences.add(who + together + (dcf ? "reached 0" : "attempted") + " and collided.");
    } else if (events.stream().noneMatch(LatestSenders::isOutcome)) {
      sentences.add(who + " began to send; the others have yet to sense it.");
    } else if (!only(events, Kind.COLLISION).isEmpty()) {
      sentences.add(who + " sent into a frame that it had yet to sense, and they collided.");
    } else if (dcf && arrivedAsItSent(senders.get(0))) {
      sentences.add(who + " found the medium idle and sent at once, alone.");
    } else {
      sentences.add(who + (dcf ? " reached 0 and sent alone." : " attempted alone."));
    }
  }

  private boolean arrivedAsItSent(Event attempt) {
    return all.contains(new Event(attempt.timeNanos(), attempt.node(), Kind.ARRIVAL, 0, 1));
  }

  private void tellDelivery(Event delivery, List<Event> senders) {
    boolean timed = delivery.value() >= 0 && !isSaturated(delivery);
    sentences.add(
        (nodes(senders).equals(List.of(delivery.node()))
                ? "Its"
                : subject(List.of(delivery)) + "'s")
            + " packet was delivered"
            + (timed ? ", " + Durations.rounded(delivery.value()) + " after it arrived." : "."));
  }

  private void tellFailures(List<Event> events, List<Event> senders) {
    List<Integer> discarders = nodes(only(events, Kind.DISCARDED));
    List<Event> failures = only(events, Kind.FAILED);
    List<Event> retries = where(failures, failure -> !discarders.contains(failure.node()));
    Function<Event, String> fate = dcf ? this::windowChange : failure -> "";
    retries.stream()
        .collect(groupingBy(fate, LinkedHashMap::new, toList()))
        .forEach((change, group) -> sentences.add(retry(group, change, senders)));
    for (Event last : where(failures, failure -> discarders.contains(failure.node()))) {
      sentences.add(
          "%s discarded its packet after %s."
              .formatted(subject(List.of(last)), Legible.count(last.value(), "failed attempt")));
    }
    if (dcf && senders.size() > 1 && !nodes(failures).containsAll(nodes(senders))) {
      sentences.add("A sender learns that only when its timeout ends.");
    }
  }

  private String retry(List<Event> group, String change, List<Event> senders) {
    boolean several = nodes(group).size() > 1;
    boolean justNamed = nodes(group).equals(nodes(senders));
    if (!dcf) {
      return (justNamed && several ? "They" : subject(group))
          + (several ? " keep their packets." : " keeps its packet.");
    }
    String windows =
        several ? "heir windows " + change : "ts window " + change.replaceFirst(" ", "s ");
    return justNamed && several
        ? "T" + windows + "."
        : subject(group) + " timed out; " + (several ? "t" : "i") + windows + ".";
  }

  private String windowChange(Event failure) {
    Backoff backoff = channel.scenario().backoff();
    int window = backoff.window((int) failure.value());
    return (window > backoff.window((int) failure.value() - 1) ? "grow to " : "stay at ") + window;
  }

  private void tellArrivals(List<Event> events, boolean meanwhile) {
    List<Event> arrivals = where(only(events, Kind.ARRIVAL), arrival -> !isSaturated(arrival));
    if (!arrivals.isEmpty()) {
      String packets = arrivals.size() == 1 ? "a packet" : arrivals.size() + " packets";
      sentences.add(
          Legible.capital(
              (meanwhile ? "meanwhile " : "") + packets + " arrived at " + list(arrivals) + "."));
    }
    List<Event> blocks = only(events, Kind.BLOCKED);
    if (!blocks.isEmpty()) {
      sentences.add(
          "%s had no room, so %s blocked."
              .formatted(
                  subject(blocks),
                  blocks.size() == 1 ? "a packet was" : blocks.size() + " packets were"));
    }
  }

  private void tellDraws(List<Event> draws) {
    if (draws.size() > MOST_LISTED || nodes(draws).size() < draws.size()) {
      sentences.add(subject(draws) + " drew new counters.");
    } else if (!draws.isEmpty()) {
      List<Long> counters =
          draws.stream()
              .sorted((one, other) -> Integer.compare(one.node(), other.node()))
              .map(Event::value)
              .toList();
      sentences.add(
          subject(draws) + " drew counter" + (draws.size() > 1 ? "s " : " ") + and(counters) + ".");
    }
  }

  private boolean isSaturated(Event event) {
    return channel.node(event.node()).load().isSaturated();
  }

  private static String subject(List<Event> events) {
    return Legible.capital(list(events));
  }

  private static String list(List<Event> events) {
    return listNodes(nodes(events));
  }

  /** Such as {@code nodes 3 and 7}, or {@code 12 nodes}. */
  static String listNodes(List<Integer> nodes) {
    return nodes.size() > MOST_LISTED
        ? nodes.size() + " nodes"
        : (nodes.size() == 1 ? "node " : "nodes ") + and(nodes);
  }

  private static String and(List<?> items) {
    List<String> words = items.stream().map(Object::toString).toList();
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
  }

  private static List<Integer> nodes(List<Event> events) {
    return events.stream().map(Event::node).distinct().sorted().toList();
  }

  private static List<Event> only(List<Event> events, Kind kind) {
    return where(events, event -> event.kind() == kind);
  }

  private static List<Event> where(List<Event> events, Predicate<Event> test) {
    return events.stream().filter(test).toList();
  }
}
