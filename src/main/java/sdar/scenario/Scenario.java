package sdar.scenario;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import sdar.scenario.profile.Flow;
import sdar.scenario.profile.Link;
import sdar.scenario.profile.MacParameters;
import sdar.scenario.profile.NodeGroup;
import sdar.scenario.profile.NodeProfile;

/**
 * One cell and how to run it: immutable, and valid.
 *
 * <pre>{@code
 * Scenario cell = Scenario.builder().set("controller", "dcf").set("rate", List.of(40, 80)).build();
 * }</pre>
 */
public final class Scenario implements Serializable {
  public static final String SDAR = "sdar";
  public static final String DCF = "dcf";
  public static final String POISSON = "poisson";
  public static final String PERIODIC = "periodic";
  public static final String ON_OFF = "on-off";

  private final ScenarioBuilder input;
  private final Map<String, Object> values;
  private final List<NodeLoad> loads;
  private final Timing timing;
  private final Backoff backoff;
  private final DcfRules dcfRules;
  private final ChannelSlots slots;
  private final MacParameters mac;
  private final List<NodeProfile> profiles;

  Scenario(ScenarioBuilder input) {
    Resolver resolver = new Resolver(input);
    this.input = input;
    this.loads = resolver.loads();
    this.timing = resolver.timing();
    this.backoff = resolver.backoff();
    this.dcfRules = resolver.dcfRules(timing);
    this.slots = resolver.slots(timing);
    this.mac = resolver.mac(timing);
    this.profiles = loads.stream().map(load -> resolver.profile(load, backoff)).toList();
    this.values = resolver.values;
  }

  /** A builder that starts from the defaults. */
  public static ScenarioBuilder builder() {
    return builder(Catalog.BUILT_IN);
  }

  /** A builder that also knows some plug-ins and their settings. */
  public static ScenarioBuilder builder(Catalog catalog) {
    return new ScenarioBuilder(catalog);
  }

  /** A builder that starts from what was given for this scenario. */
  public ScenarioBuilder toBuilder() {
    return input.copy();
  }

  /** This scenario with one setting changed. */
  public Scenario with(String name, Object value) {
    return toBuilder().set(name, value).build();
  }

  /** A setting's value, given or by default; empty for one that has neither. */
  @SuppressWarnings("unchecked") // The resolver stores a T under the name of a Setting<T>.
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable((T) values.get(setting.name()));
  }

  /** A setting's value. All have one but arrivals, backoffs, warmup and precision. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(() -> new IllegalArgumentException(setting.name() + " has no value here"));
  }

  /** A setting's value as canonical text, or an empty text if it has none. */
  public <T> String text(Setting<T> setting) {
    return find(setting).map(setting.syntax()::write).orElse("");
  }

  /** The settings that were given, as canonical text by name, in the order of declaration. */
  public Map<String, String> given() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Setting<?> setting : input.catalog.settings()) {
      Given given = input.given.get(setting.name());
      if (given != null) {
        texts.put(setting.name(), given.text());
      }
    }
    return Collections.unmodifiableMap(texts);
  }

  /** Where a setting was given, such as {@code --rate}; empty if it took its default. Not API. */
  public Optional<String> placeOf(Setting<?> setting) {
    return Optional.ofNullable(input.given.get(setting.name())).map(Given::place);
  }

  /** The settings and plug-ins that it knows. */
  public Catalog catalog() {
    return input.catalog;
  }

  /** The plug-in that {@code controller} or {@code traffic} names, if it names one. Not API. */
  public Optional<Plugin> plugin(Setting<String> chosenBy) {
    return input.catalog.plugin(chosenBy, get(chosenBy));
  }

  /** The number of nodes. */
  public int nodes() {
    return loads.size();
  }

  /** Each node's rate and buffer. With dictated arrivals the rates are 0. */
  public List<NodeLoad> loads() {
    return loads;
  }

  /** Each node's resolved settings. Not API. */
  public List<NodeProfile> profiles() {
    return profiles;
  }

  /** The groups of stations, in order; empty in a cell without groups. Not API. */
  public List<NodeGroup> groups() {
    return List.of();
  }

  /** The number of the access point, which is the last; empty if it is not a node. */
  public OptionalInt accessPoint() {
    return OptionalInt.empty();
  }

  /** How a node sends to another, or to {@link Flow#PASSIVE_RECEIVER}. Not API. */
  public Link link(int sender, int receiver) {
    NodeProfile profile = profiles.get(sender);
    return profile.accessPoint() && receiver != Flow.PASSIVE_RECEIVER
        ? profiles.get(receiver).downlink()
        : profile.uplink();
  }

  /** The MAC's settings that hold for the whole cell. Not API. */
  public MacParameters mac() {
    return mac;
  }

  /** Which of each node's data frames are lost, counted from 1 and in order. Not API. */
  public Optional<NodeTable> errors() {
    return Optional.empty();
  }

  /** Whether all nodes have the same rate and the same buffer. */
  public boolean hasAlikeNodes() {
    return loads.stream().allMatch(loads.get(0)::equals);
  }

  /** A node's name in the arrivals table, or else its number. */
  public String nodeName(int node) {
    List<String> names = arrivals().map(NodeTable::names).orElse(List.of());
    return node < names.size() ? names.get(node) : Integer.toString(node);
  }

  /** The dictated arrival instants, in nanoseconds. */
  public Optional<NodeTable> arrivals() {
    return Optional.ofNullable(input.arrivals);
  }

  /** The dictated backoff counters. */
  public Optional<NodeTable> backoffs() {
    return Optional.ofNullable(input.backoffs);
  }

  /** Whether every node has Poisson arrivals or is saturated, as the analysis assumes. */
  public boolean hasPoissonTraffic() {
    return arrivals().isEmpty()
        && (get(Settings.TRAFFIC).equals(POISSON)
            || loads.stream().allMatch(load -> load.isSaturated() || load.ratePps() == 0));
  }

  /** The airtimes of its frames, and the gaps between them. */
  public Timing timing() {
    return timing;
  }

  /** Its windows, and its limit on attempts. */
  public Backoff backoff() {
    return backoff;
  }

  /** The details of the DCF: the rule set's, with the single rules that were given. */
  public DcfRules dcfRules() {
    return dcfRules;
  }

  /** The lengths of the channel slots under SDAR and in the analysis. */
  public ChannelSlots slots() {
    return slots;
  }

  /** As {@link #slots}, but under DCF without the lengths that are given outright. Not API. */
  public ChannelSlots simulatedSlots() {
    return get(Settings.CONTROLLER).equals(DCF)
        ? ChannelSlots.of(timing, dcfRules.othersWait())
        : slots;
  }

  @Override
  public String toString() {
    return "Scenario" + given();
  }

  private Object writeReplace() {
    return input.serialForm();
  }
}
