package sdar.experiment;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sdar.config.Model;
import sdar.config.toml.TomlNode;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;
import sdar.scenario.warning.ScenarioUse;
import sdar.text.Numbers;

/**
 * A model and its axes. Its points are every combination of the dimensions' steps, the last
 * dimension fastest.
 */
public final class Experiment {
  /** The value of {@code controller} that stands for the analytic solution. */
  public static final String ANALYSIS = "analysis";

  static final int MAX_POINTS = 1_000_000;

  private final Model base;
  private final List<SweepDimension> dimensions;
  private final List<SweepAxis> axes;
  private final int size;
  private volatile @Nullable SweepPoint latest;

  private Experiment(Model base, List<SweepDimension> dimensions) {
    this.base = base;
    this.dimensions = List.copyOf(dimensions);
    this.axes = dimensions.stream().flatMap(dimension -> dimension.axes().stream()).toList();
    this.size = dimensions.stream().mapToInt(SweepDimension::size).reduce(1, Math::multiplyExact);
  }

  /**
   * Reads an experiment's file. A flag overrides the file, so it narrows an axis to its one value.
   *
   * @throws BadInputException if a value is wrong by itself; {@link SweepPlan} checks that they
   *     agree
   */
  public static Experiment read(TomlNode file, Catalog catalog, Map<Setting<?>, String> flags) {
    return read(file, catalog, flags, List.of());
  }

  /**
   * As {@link #read(TomlNode, Catalog, Map)}, with more axes.
   *
   * @param varied each {@code NAME=VALUES}; it replaces the file's axis of that name
   */
  public static Experiment read(
      TomlNode file, Catalog catalog, Map<Setting<?>, String> flags, List<String> varied) {
    AxisReader reader = new AxisReader(catalog);
    List<SweepDimension> grid =
        new ArrayList<>(file.find(Model.SWEEP).map(reader::read).orElse(List.of()));
    varied.forEach(assignment -> vary(grid, reader.readFlag(assignment), flags));
    Model base = new Model(catalog);
    for (String controller : List.of(Scenario.DCF, Scenario.SDAR)) {
      if (isAloneWithTheAnalysis(controller, grid)) {
        // The method auto then picks that controller's model for the points of the analysis.
        base.set(Settings.CONTROLLER.name(), controller, file.place());
      }
    }
    for (TomlNode entry : file.entries()) {
      if (entry.key().equals(SweepAxis.RATE_FACTOR)) {
        throw entry.problem(SweepAxis.RATE_FACTOR + " is an axis; move it below [sweep]");
      } else if (entry.key().equals(Settings.CONTROLLER.name())
          && AxisReader.isAnalysis(Settings.CONTROLLER, entry.text())) {
        if (grid.stream().noneMatch(dimension -> dimension.has(entry.key()))) {
          narrow(grid, reader.single(Settings.CONTROLLER, ANALYSIS, entry.place()));
        }
      } else if (!entry.key().equals(Model.SWEEP)) {
        base.set(entry);
      }
    }
    flags.forEach(
        (setting, text) -> {
          if (grid.stream().anyMatch(dimension -> dimension.has(setting.name()))
              || AxisReader.isAnalysis(setting, text)) {
            narrow(grid, reader.single(setting, text, setting.flag()));
          } else {
            base.set(setting.name(), text, setting.flag());
          }
        });
    return new Experiment(base, grid);
  }

  private static void vary(
      List<SweepDimension> grid, SweepDimension added, Map<Setting<?>, String> flags) {
    SweepAxis axis = added.axes().get(0);
    if (flags.keySet().stream().anyMatch(setting -> setting.name().equals(axis.name()))) {
      throw new BadInputException(
          axis.place(), "a flag also gives it one value; keep one of the two");
    }
    for (SweepDimension known : grid) {
      if (known.has(axis.name()) && known.axes().size() > 1) {
        throw new BadInputException(
            axis.place(), "it steps together with other axes; change them all in the file");
      }
      if (known.has(axis.name()) && known.axes().get(0).place().startsWith("--")) {
        throw new BadInputException(axis.place(), "it is given twice; list all its values at once");
      }
    }
    grid.removeIf(known -> known.has(axis.name()));
    grid.add(added);
    double points = grid.stream().mapToDouble(SweepDimension::size).reduce(1, (a, b) -> a * b);
    if (points > MAX_POINTS) {
      throw new BadInputException(
          axis.place(),
          "with it the axes make more than the limit of "
              + MAX_POINTS
              + " runs; take fewer values");
    }
  }

  private static boolean isAloneWithTheAnalysis(String controller, List<SweepDimension> grid) {
    return grid.stream()
        .flatMap(dimension -> dimension.axes().stream())
        .filter(axis -> axis.name().equals(Settings.CONTROLLER.name()))
        .anyMatch(axis -> Set.copyOf(axis.values()).equals(Set.of(controller, ANALYSIS)));
  }

  /** Narrows an axis of the grid to one value, or adds it with that value. */
  private static void narrow(List<SweepDimension> grid, SweepAxis single) {
    if (grid.stream().noneMatch(dimension -> dimension.has(single.name()))) {
      grid.add(new SweepDimension(List.of(single)));
    }
    grid.replaceAll(each -> each.has(single.name()) ? each.narrowedTo(single) : each);
  }

  public List<SweepDimension> dimensions() {
    return dimensions;
  }

  public List<SweepAxis> axes() {
    return axes;
  }

  public boolean varies(String name) {
    return axes.stream().anyMatch(axis -> axis.name().equals(name));
  }

  /** The number of points. */
  public int size() {
    return size;
  }

  /**
   * Makes a point; only the latest is kept.
   *
   * @throws BadInputException if its settings disagree
   */
  public SweepPoint point(int index) {
    Map<String, String> values = valuesAt(index);
    SweepPoint near = latest;
    String seed = values.get(Settings.SEED.name());
    if (near != null && seed != null && differInSeedAlone(values, near.values())) {
      String place = near.scenario().placeOf(Settings.SEED).orElseThrow();
      return new SweepPoint(values, near.job(), near.scenario().withSeed(seed, place));
    }
    SweepPoint made = resolved(values);
    latest = made;
    return made;
  }

  private static boolean differInSeedAlone(Map<String, String> one, Map<String, String> other) {
    return one.entrySet().stream()
        .allMatch(
            axis ->
                axis.getKey().equals(Settings.SEED.name())
                    || axis.getValue().equals(other.get(axis.getKey())));
  }

  private SweepPoint resolved(Map<String, String> values) {
    try {
      Scenario scenario = unscaled(values);
      for (SweepAxis axis : axes) {
        if (axis.name().equals(SweepAxis.RATE_FACTOR)) {
          scenario = scaled(scenario, requireNonNull(values.get(axis.name())), axis.place());
        }
      }
      boolean solved = ANALYSIS.equals(values.get(Settings.CONTROLLER.name()));
      return new SweepPoint(values, solved ? ScenarioUse.SOLVE : ScenarioUse.SIMULATE, scenario);
    } catch (BadInputException e) {
      throw values.isEmpty()
          ? e
          : new BadInputException(e.getMessage() + " (at " + SweepPoint.label(values) + ")");
    }
  }

  /** What the user should know of how the tables were read. */
  public List<String> notes() {
    return base.notes(point(0).scenario());
  }

  /** What may be wrong with the tables, or with a value as it was typed. */
  public List<String> warnings() {
    return base.warnings();
  }

  /** The first point before any rate factor: it has the settings that all points share. */
  public Scenario origin() {
    return unscaled(valuesAt(0));
  }

  private Map<String, String> valuesAt(int index) {
    Objects.checkIndex(index, size);
    Map<String, String> values = new LinkedHashMap<>();
    int stride = size;
    for (SweepDimension dimension : dimensions) {
      stride /= dimension.size();
      int step = index / stride % dimension.size();
      dimension.axes().forEach(axis -> values.put(axis.name(), axis.values().get(step)));
    }
    return Collections.unmodifiableMap(values);
  }

  private Scenario unscaled(Map<String, String> values) {
    Model model = base.copy();
    for (SweepAxis axis : axes) {
      String value = requireNonNull(values.get(axis.name()));
      boolean solved = axis.name().equals(Settings.CONTROLLER.name()) && value.equals(ANALYSIS);
      if (!solved && !axis.name().equals(SweepAxis.RATE_FACTOR)) {
        model.set(axis.name(), value, axis.place());
      }
    }
    return model.build();
  }

  /** Multiplies in decimal, so that 3 times 0.1 is 0.3. A saturated node stays so. */
  private static Scenario scaled(Scenario scenario, String factor, String place) {
    if (scenario.arrivals().isPresent()) {
      throw new BadInputException(
          place,
          SweepAxis.RATE_FACTOR
              + " cannot scale arrivals from a file; make arrivals_speed the axis");
    }
    if (scenario.cellFlows().haveApplicationRates()) {
      throw new BadInputException(
          place,
          SweepAxis.RATE_FACTOR
              + " cannot scale an application's own rates; vary the number of stations, or give its flow a rate");
    }
    BigDecimal times = new BigDecimal(factor);
    try {
      return scenario.withRates(
          rate -> new BigDecimal(Numbers.format(rate)).multiply(times).doubleValue());
    } catch (BadInputException e) {
      throw new BadInputException(place, String.valueOf(e.getMessage()));
    }
  }
}
