package sdar.scenario;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
  public static final String TCP = "tcp";

  private final ScenarioBuilder input;
  private final ResolvedCell cell;
  private final Map<String, Object> values;
  private final Map<String, Object> pluginValues = new HashMap<>();
  private final List<NodeLoad> loads;
  private volatile @Nullable CellFlows cellFlows;

  Scenario(ScenarioBuilder input) {
    this.input = input;
    this.cell = ScenarioResolver.resolve(input.catalog, input.given, input.tables);
    this.values = cell.values();
    this.loads = cell.profiles().stream().map(NodeProfile::load).toList();
    for (Plugin plugin : input.catalog.plugins()) {
      for (Setting<?> setting : plugin.settings()) {
        String text = givenFor(setting).map(Given::text).orElse(setting.defaultText());
        pluginValues.put(setting.name(), setting.syntax().read(text));
      }
    }
  }

  private Scenario(Scenario sameCell, ScenarioBuilder input, long seed) {
    this.input = input;
    cell = sameCell.cell;
    values = new HashMap<>(sameCell.values);
    values.put(Settings.SEED.name(), seed);
    pluginValues.putAll(sameCell.pluginValues);
    loads = sameCell.loads;
    cellFlows = sameCell.cellFlows();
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

  /** This scenario with one setting changed. A path must name a group or a flow that it has. */
  public Scenario with(String name, Object value) {
    return toBuilder().requireTableOf(name, "").set(name, value).build();
  }

  /** This scenario with another seed, on which nothing that was resolved depends. Not API. */
  public Scenario withSeed(String text, String place) {
    ScenarioBuilder changed = toBuilder().set(Settings.SEED.name(), text, place);
    return placeOf(Settings.SEED).isEmpty()
        ? changed.build()
        : new Scenario(this, changed, Settings.SEED.read(text, place));
  }

  /**
   * This scenario with every rate scaled, in packets or in bits, unless it is saturated or an
   * application's. Not API.
   */
  public Scenario withRates(DoubleUnaryOperator change) {
    ScenarioBuilder builder = toBuilder();
    for (Setting<?> setting : settings()) {
      Optional<SettingPath> rate =
          SettingPath.of(setting)
              .filter(path -> path.declaration().declared().equals(Settings.RATE));
      if (rate.isPresent() && usage().whyOverridden(rate.get()).isEmpty()) {
        Syntax<List<FlowRate>> syntax = PerStationSyntax.of(Settings.FLOW_RATE.syntax());
        List<FlowRate> rates =
            syntax.read(text(setting)).stream().map(one -> one.scaled(change)).toList();
        builder.set(setting.name(), syntax.write(rates), placeOf(setting).orElse(""));
      }
    }
    return builder.build();
  }

  /**
   * A setting's value, given or by default; empty for one that has neither. For a setting of a node
   * or a flow it is the value at the top, which groups may override. Beside a list of unlike values
   * it is the default, except for {@code rate} and {@code buffer}, whose values are lists.
   */
  @SuppressWarnings("unchecked") // The resolver stores a T under the name of a Setting<T>.
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(
        (T) (isOfAPlugin(setting) ? pluginValues : values).get(setting.name()));
  }

  /** A setting's value, as by {@link #find}; it is an error if it has none. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(() -> new IllegalArgumentException(setting.name() + " has no value here"));
  }

  /** A setting's value or list of values as canonical text, or an empty text if it has none. */
  public <T> String text(Setting<T> setting) {
    return givenFor(setting)
        .map(Given::text)
        .or(() -> find(setting).map(setting.syntax()::write))
        .orElse("");
  }

  /**
   * The settings that were given, as canonical text by name: the top's in the order of declaration,
   * then the access point's, then each group's.
   */
  public Map<String, String> given() {
    Map<String, String> texts = new LinkedHashMap<>();
    input.given.forEach((name, given) -> texts.put(name, given.text()));
    return Collections.unmodifiableMap(texts);
  }

  /** Every setting of the top, then those that were given in a table, in their order. Not API. */
  public List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(catalog().settings());
    input.given.keySet().stream()
        .filter(SettingPath::isNested)
        .forEach(name -> settings.add(catalog().require(name, "")));
    return settings;
  }

  /** Where a setting was given, such as {@code --rate}; empty if it took its default. Not API. */
  public Optional<String> placeOf(Setting<?> setting) {
    return givenFor(setting).map(Given::place);
  }

  /** The table that a setting names, as it was given: what a copy of this must hold. Not API. */
  public Optional<NodeTable> givenTable(Setting<?> setting) {
    return Optional.ofNullable(input.tables.get(setting));
  }

  /** The settings and plug-ins that it knows. */
  public Catalog catalog() {
    return input.catalog;
  }

  /** The plug-in that {@code controller} or the top's {@code traffic} names, if any. Not API. */
  public Optional<Plugin> plugin(Setting<String> chosenBy) {
    return input.catalog.plugin(chosenBy, get(chosenBy));
  }

  /** Whether a plug-in is its controller, or the traffic source of a flow. Not API. */
  public boolean uses(Plugin plugin) {
    return plugin.chosenBy().equals(Settings.TRAFFIC)
        ? flows().anyMatch(flow -> flow.traffic().equals(plugin.name()))
        : controller().name().equals(plugin.name());
  }

  /** What its controller can do. Not API. */
  public ControllerProfile controller() {
    return cell.controller();
  }

  /** What it has beyond nodes that differ only in rate and buffer. */
  public Set<CellFeature> features() {
    return cell.features();
  }

  /** Whether it has none of the {@link #features}, and so is the cell of the paper. Not API. */
  public boolean isPlain() {
    return features().isEmpty();
  }

  /** The number of nodes, with the access point if it is one. */
  public int nodes() {
    return loads.size();
  }

  /** The number of nodes without the access point, as the setting {@code nodes} counts them. */
  public int stations() {
    return accessPoint().orElse(nodes());
  }

  /**
   * Each node's rate and buffer. With several flows, those are the sum of their rates and the
   * largest buffer that they use. With dictated arrivals the rates are 0.
   */
  public List<NodeLoad> loads() {
    return loads;
  }

  /** Each node's resolved settings. Not API. */
  public List<NodeProfile> profiles() {
    return cell.profiles();
  }

  /** The flows of all the nodes. Not API. */
  public Stream<Flow> flows() {
    return profiles().stream().flatMap(node -> node.flows().stream());
  }

  /** Its flows by name, and the parts in which results show them. Not API. */
  public CellFlows cellFlows() {
    CellFlows known = cellFlows;
    if (known == null) {
      known = new CellFlows(this, cell.flowNames());
      cellFlows = known;
    }
    return known;
  }

  /** The categories of its flows or dictated packets, from the highest priority. Not API. */
  public List<AccessCategory> categories() {
    return cell.categories();
  }

  /** The groups that have stations, in order; empty in a cell without groups. Not API. */
  public List<NodeGroup> groups() {
    return cell.groups();
  }

  /** The group of a station, if the cell has groups. The access point is in none. Not API. */
  public Optional<NodeGroup> groupOf(int node) {
    return groups().stream().filter(group -> group.contains(node)).findFirst();
  }

  /** The number of the access point, which is the last; empty if it is not a node. */
  public OptionalInt accessPoint() {
    return profiles().get(nodes() - 1).accessPoint()
        ? OptionalInt.of(nodes() - 1)
        : OptionalInt.empty();
  }

  /** How a node sends to another, to {@link Flow#PASSIVE_RECEIVER} or to all. Not API. */
  public Link link(int sender, int receiver) {
    if (receiver == Flow.GROUP_ADDRESSED) {
      return mac().groupLink();
    }
    NodeProfile profile = profiles().get(sender);
    return profile.accessPoint() && receiver != Flow.PASSIVE_RECEIVER
        ? profiles().get(receiver).downlink()
        : profile.uplink();
  }

  /** The MAC's settings that hold for the whole cell. Not API. */
  public MacParameters mac() {
    return cell.mac();
  }

  /** Its beacons, if it has any. Not API. */
  public Optional<BeaconSchedule> beacons() {
    return cell.beacons();
  }

  /**
   * Whether packets can be delivered out of order, which takes block ack and frame errors. Not API.
   */
  public boolean mayReorder() {
    return mac().hasBlockAck() && features().contains(CellFeature.FRAME_ERRORS);
  }

  /** Whether all nodes have the same settings. */
  public boolean hasAlikeNodes() {
    return profiles().stream().allMatch(profiles().get(0)::equals);
  }

  /**
   * A node's name in the arrivals table; or {@code access_point}; or its group's name, with its
   * place in a group of several, as in {@code phones.0}; or else its number.
   */
  public String nodeName(int node) {
    List<String> names = arrivals().map(NodeTable::names).orElse(List.of());
    if (node < names.size()) {
      return names.get(node);
    }
    if (accessPoint().equals(OptionalInt.of(node))) {
      return SettingTable.ACCESS_POINT_KEY;
    }
    return groupOf(node)
        .map(group -> group.name() + (group.count() == 1 ? "" : "." + (node - group.firstNode())))
        .orElse(Integer.toString(node));
  }

  /** The dictated arrival instants in nanoseconds, after {@code arrivals_speed}. */
  public Optional<NodeTable> arrivals() {
    return cell.arrivals();
  }

  /**
   * How long a run may go on after its {@code seconds}, so that the last packets of a capture get
   * through. It is measured only while some are left. Not API.
   */
  public long drainNanos() {
    return arrivals()
        .filter(table -> table.capture().isPresent())
        .map(
            table ->
                Nanos.ofSeconds(get(Settings.WARMUP))
                    + Nanos.ofSeconds(get(Settings.SECONDS))
                    - table.spanNanos())
        // Seconds are a double, which may fall just short of a long span.
        .filter(pastTheEnd -> pastTheEnd > -Nanos.PER_MICROSECOND)
        .map(pastTheEnd -> Math.max(0, DictatedArrivals.DRAIN_NANOS - pastTheEnd))
        .orElse(0L);
  }

  /** The dictated backoff counters. */
  public Optional<NodeTable> backoffs() {
    return givenTable(Settings.BACKOFFS);
  }

  /** Which of each node's data frames are lost, counted from 1 and in order. Not API. */
  public Optional<NodeTable> errors() {
    return givenTable(Settings.ERRORS);
  }

  /** Whether every flow has Poisson arrivals or is saturated, as the analysis assumes. */
  public boolean hasPoissonTraffic() {
    return arrivals().isEmpty()
        && flows()
            .allMatch(
                flow ->
                    (flow.traffic().equals(POISSON) && flow.burst() == 1)
                        || flow.isSaturated()
                        || flow.isSilent());
  }

  /** Whether all data frames are alike, so that it has a {@link #timing} and {@link #slots}. */
  public boolean hasOneAirtime() {
    return cell.timing().isPresent();
  }

  /**
   * The airtimes of its frames, and the gaps between them.
   *
   * @throws BadInputException unless it {@link #hasOneAirtime}
   */
  public Timing timing() {
    return cell.timing().orElseThrow(this::severalAirtimes);
  }

  /**
   * Its windows, and its limit on attempts.
   *
   * @throws BadInputException if its queues have unlike windows, as they do under EDCA
   */
  public Backoff backoff() {
    for (CellFeature feature : List.of(CellFeature.EDCA, CellFeature.UNLIKE_WINDOWS)) {
      if (features().contains(feature)) {
        throw new BadInputException(
            "this needs one contention window for all, but the cell has " + feature.words());
      }
    }
    return profiles().get(0).queues().get(0).backoff();
  }

  /** The details of the DCF: the rule set's, with the single rules that were given. */
  public DcfRules dcfRules() {
    return cell.dcfRules();
  }

  /**
   * The lengths of the channel slots under SDAR and in the analysis.
   *
   * @throws BadInputException unless it {@link #hasOneAirtime}
   */
  public ChannelSlots slots() {
    return cell.slots().orElseThrow(this::severalAirtimes);
  }

  @Override
  public String toString() {
    return "Scenario" + given();
  }

  /** Which settings came to hold somewhere. Not API. */
  public SettingUsage usage() {
    return cell.usage();
  }

  /** A warning for each part of the arrivals or the settings that had to be left out. Not API. */
  public List<String> leftOut() {
    return cell.warnings();
  }

  /** Whether an object is what stands for this scenario in an object stream. Not API. */
  public boolean isSerializedAs(Object object) {
    return input.hasSerialForm(object);
  }

  private BadInputException severalAirtimes() {
    return new BadInputException(
        "this needs one airtime for all data frames, but the cell has "
            + (mac().hasBlockAck() ? "aggregation" : CellFeature.UNLIKE_AIRTIMES.words()));
  }

  /** A plug-in's setting may have the name of a built-in one, which then was not given. */
  private Optional<Given> givenFor(Setting<?> setting) {
    boolean isHidden = !isOfAPlugin(setting) && catalog().pluginOf(setting.name()).isPresent();
    return isHidden ? Optional.empty() : Optional.ofNullable(input.given.get(setting.name()));
  }

  private boolean isOfAPlugin(Setting<?> setting) {
    return catalog().pluginOf(setting.name()).isPresent() && SettingPath.of(setting).isEmpty();
  }

  private Object writeReplace() {
    return input.serialForm();
  }
}
