package sdar.scenario;

import static java.util.stream.Collectors.joining;
import static sdar.scenario.Settings.ACCESS;
import static sdar.scenario.Settings.ADMISSION;
import static sdar.scenario.Settings.ARRIVALS;
import static sdar.scenario.Settings.ATTEMPTS;
import static sdar.scenario.Settings.BACKOFFS;
import static sdar.scenario.Settings.BUFFER;
import static sdar.scenario.Settings.COLLIDER_WAIT;
import static sdar.scenario.Settings.COLLISION_US;
import static sdar.scenario.Settings.CONTROLLER;
import static sdar.scenario.Settings.CONTROL_RATE;
import static sdar.scenario.Settings.COUNT_FAILED_RTS;
import static sdar.scenario.Settings.CW_MAX;
import static sdar.scenario.Settings.CW_MIN;
import static sdar.scenario.Settings.DATA_RATE;
import static sdar.scenario.Settings.DRAW_AFTER_DISCARD;
import static sdar.scenario.Settings.DRAW_INCLUDES_CW;
import static sdar.scenario.Settings.IDLE_ARRIVAL;
import static sdar.scenario.Settings.MAC_OVERHEAD;
import static sdar.scenario.Settings.MAX_NODES;
import static sdar.scenario.Settings.MAX_SECONDS;
import static sdar.scenario.Settings.METHOD;
import static sdar.scenario.Settings.NODES;
import static sdar.scenario.Settings.OFF_S;
import static sdar.scenario.Settings.ON_S;
import static sdar.scenario.Settings.OTHERS_WAIT;
import static sdar.scenario.Settings.PAYLOAD;
import static sdar.scenario.Settings.PHY;
import static sdar.scenario.Settings.PRECISION;
import static sdar.scenario.Settings.RATE;
import static sdar.scenario.Settings.REPLICATIONS;
import static sdar.scenario.Settings.ROUND_AIRTIME;
import static sdar.scenario.Settings.RULES;
import static sdar.scenario.Settings.SECONDS;
import static sdar.scenario.Settings.SEED;
import static sdar.scenario.Settings.SENSING_US;
import static sdar.scenario.Settings.SLOT_US;
import static sdar.scenario.Settings.SUCCESS_US;
import static sdar.scenario.Settings.TIMEOUT_US;
import static sdar.scenario.Settings.TRAFFIC;
import static sdar.scenario.Settings.WARMUP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sdar.phy.TxMode;
import sdar.scenario.profile.Flow;
import sdar.scenario.profile.Link;
import sdar.scenario.profile.MacParameters;
import sdar.scenario.profile.NodeProfile;
import sdar.scenario.profile.QueueProfile;

/** Fills in the defaults, and checks that the settings agree with each other. */
final class Resolver {
  private static final int DEFAULT_NODES = 10;

  private static final double DEFAULT_SECONDS = 1000;

  private final ScenarioBuilder input;

  /** The value of every setting that has one, by name. */
  final Map<String, Object> values = new HashMap<>();

  Resolver(ScenarioBuilder input) {
    this.input = input;
    List.<Setting<?>>of(
            CONTROLLER,
            RULES,
            RATE,
            BUFFER,
            PHY,
            PAYLOAD,
            ACCESS,
            CW_MAX,
            ATTEMPTS,
            TRAFFIC,
            ON_S,
            OFF_S,
            MAX_SECONDS,
            SEED,
            REPLICATIONS,
            METHOD,
            ADMISSION)
        .forEach(this::fillFromDefaultText);
    input.catalog.plugins().forEach(plugin -> plugin.settings().forEach(this::fillFromDefaultText));
    List.<Setting<?>>of(
            MAC_OVERHEAD,
            ROUND_AIRTIME,
            DRAW_INCLUDES_CW,
            IDLE_ARRIVAL,
            COLLIDER_WAIT,
            OTHERS_WAIT,
            SENSING_US,
            COUNT_FAILED_RTS,
            DRAW_AFTER_DISCARD)
        .forEach(this::fillFromRuleSet);
    List.<Setting<?>>of(ARRIVALS, BACKOFFS, WARMUP, PRECISION)
        .forEach(setting -> given(setting).ifPresent(value -> values.put(setting.name(), value)));
    if (input.arrivals != null || input.backoffs != null) {
      fill(WARMUP, 0.0);
    }
    fill(SECONDS, defaultSeconds());
  }

  List<NodeLoad> loads() {
    List<Double> rates = input.arrivals == null ? get(RATE) : List.of(0.0);
    List<Integer> buffers = get(BUFFER);
    int listed = Math.max(rates.size(), buffers.size());
    int nodes =
        fill(
            NODES,
            listed > 1
                ? (rates.size() > 1 ? rates.size() : listed)
                : input.arrivals != null ? Math.max(1, input.arrivals.nodes()) : DEFAULT_NODES);
    checkLength(RATE, rates.size(), nodes);
    checkLength(BUFFER, buffers.size(), nodes);
    checkNodes(ARRIVALS, input.arrivals, nodes);
    checkNodes(BACKOFFS, input.backoffs, nodes);
    rates.forEach(this::checkOnOff);
    List<NodeLoad> loads = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      loads.add(new NodeLoad(rates.get(node % rates.size()), buffers.get(node % buffers.size())));
    }
    return List.copyOf(loads);
  }

  Timing timing() {
    Phy phy = get(PHY);
    double dataRate = bitRate(DATA_RATE, phy.rates().get(phy.rates().size() - 1));
    double controlRate = bitRate(CONTROL_RATE, phy.controlRateFor(dataRate));
    int bytes = get(PAYLOAD) + get(MAC_OVERHEAD);
    return Timing.of(phy, get(ACCESS), bytes, dataRate, controlRate, get(ROUND_AIRTIME));
  }

  Backoff backoff() {
    int cwMin = fill(CW_MIN, get(PHY).cwMin());
    int cwMax = get(CW_MAX);
    if (cwMin > cwMax) {
      throw new BadInputException(
          place(input.given.containsKey(CW_MAX.name()) ? CW_MAX : CW_MIN),
          "cw_min " + cwMin + " is above cw_max " + cwMax + "; lower cw_min or raise cw_max");
    }
    return new Backoff(cwMin, cwMax, get(ATTEMPTS), get(DRAW_INCLUDES_CW));
  }

  DcfRules dcfRules(Timing timing) {
    return new DcfRules(
        get(IDLE_ARRIVAL),
        get(COLLIDER_WAIT),
        get(OTHERS_WAIT),
        nanos(TIMEOUT_US, get(RULES).timeoutNanos(get(PHY), timing.ackNanos())),
        Nanos.ofMicroseconds(get(SENSING_US)),
        get(COUNT_FAILED_RTS),
        get(DRAW_AFTER_DISCARD));
  }

  ChannelSlots slots(Timing timing) {
    ChannelSlots usual = ChannelSlots.of(timing, get(OTHERS_WAIT));
    long idle = nanos(SLOT_US, usual.idleNanos());
    long success = nanos(SUCCESS_US, usual.successNanos() - usual.idleNanos());
    long collision = nanos(COLLISION_US, usual.collisionNanos() - usual.idleNanos());
    return new ChannelSlots(idle, success + idle, collision + idle);
  }

  MacParameters mac(Timing timing) {
    return new MacParameters(
        timing.slotNanos(),
        timing.sifsNanos(),
        timing.eifsNanos(),
        get(MAC_OVERHEAD),
        get(ACCESS) == Access.RTS ? 0 : Integer.MAX_VALUE,
        4,
        false,
        0,
        false,
        false,
        false,
        mode(get(PHY).rates().get(0)));
  }

  NodeProfile profile(NodeLoad load, Backoff backoff) {
    Link link = new Link(mode(get(DATA_RATE)), mode(get(CONTROL_RATE)), 0);
    AccessCategory category = AccessCategory.BEST_EFFORT;
    return new NodeProfile(
        false,
        link,
        link,
        List.of(new QueueProfile(category, load.buffer(), 2, backoff, 0, 0)),
        List.of(
            new Flow(
                Flow.PASSIVE_RECEIVER,
                category,
                load.ratePps(),
                get(TRAFFIC),
                get(ON_S),
                get(OFF_S),
                List.of(get(PAYLOAD)))),
        Nanos.NEVER);
  }

  private TxMode mode(double megabitsPerSecond) {
    return get(PHY).mode(megabitsPerSecond, get(ROUND_AIRTIME));
  }

  private double defaultSeconds() {
    if (input.arrivals == null) {
      return DEFAULT_SECONDS;
    }
    long end = input.arrivals.max() + Nanos.PER_SECOND;
    return Nanos.toSeconds(Math.max(end - Nanos.ofSeconds(get(WARMUP)), Nanos.PER_SECOND));
  }

  private double bitRate(Setting<Double> setting, double fallback) {
    double rate = fill(setting, fallback);
    Phy phy = get(PHY);
    if (!phy.rates().contains(rate)) {
      throw new BadInputException(
          place(setting),
          "%s %s is not a rate of %s; it takes %s (Mb/s)"
              .formatted(
                  setting.name(),
                  Numbers.format(rate),
                  phy.label(),
                  phy.rates().stream().map(Numbers::format).collect(joining(", "))));
    }
    return rate;
  }

  private void checkLength(Setting<?> setting, int length, int nodes) {
    if (length == 1 || length == nodes) {
      return;
    }
    String text = Objects.requireNonNull(input.given.get(setting.name())).text();
    String comma =
        text.matches("[0-9]+,[0-9]+")
            ? " (a comma parts values: write decimals as 62.5, and thousands as 1000)"
            : "";
    throw new BadInputException(
        place(setting),
        setting.name()
            + " lists "
            + length
            + " values for "
            + nodes
            + (nodes == 1 ? " node" : " nodes")
            + "; give one value, or one per node"
            + comma);
  }

  /** Every period takes a draw, so millions of them between two packets would never end. */
  private void checkOnOff(double ratePps) {
    double periodsPerPacket = 1 / (ratePps * (get(ON_S) + get(OFF_S)));
    if (get(TRAFFIC).equals(Scenario.ON_OFF) && ratePps > 0 && periodsPerPacket > 10_000) {
      throw new BadInputException(
          place(TRAFFIC),
          "on-off traffic would have over 10000 on periods for each packet; raise rate, on_s or off_s");
    }
  }

  private void checkNodes(Setting<?> setting, @Nullable NodeTable table, int nodes) {
    if (nodes > MAX_NODES) {
      throw new BadInputException(place(setting), "a cell has at most " + MAX_NODES + " nodes");
    }
    if (table != null && table.nodes() > nodes) {
      throw new BadInputException(
          place(setting),
          table.source()
              + " needs "
              + table.nodes()
              + " nodes, as they are numbered from 0, but the cell has "
              + nodes
              + "; set nodes to "
              + table.nodes()
              + " or more");
    }
  }

  private long nanos(Setting<Double> microseconds, long fallbackNanos) {
    return Nanos.ofMicroseconds(fill(microseconds, (double) fallbackNanos / Nanos.PER_MICROSECOND));
  }

  private <T> void fillFromDefaultText(Setting<T> setting) {
    fill(setting, setting.syntax().read(setting.defaultText()));
  }

  private <T> void fillFromRuleSet(Setting<T> rule) {
    fill(rule, get(RULES).valueOf(rule));
  }

  private <T> T fill(Setting<T> setting, T fallback) {
    T value = given(setting).orElse(fallback);
    values.put(setting.name(), value);
    return value;
  }

  private <T> Optional<T> given(Setting<T> setting) {
    return Optional.ofNullable(input.given.get(setting.name()))
        .map(given -> setting.syntax().read(given.text()));
  }

  @SuppressWarnings("unchecked") // fill() stores a T under the name of a Setting<T>.
  private <T> T get(Setting<T> setting) {
    return (T) Objects.requireNonNull(values.get(setting.name()));
  }

  private String place(Setting<?> setting) {
    Given given = input.given.get(setting.name());
    return given == null ? "" : given.place();
  }
}
