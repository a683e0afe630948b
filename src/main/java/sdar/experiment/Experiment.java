package sdar.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import sdar.config.Model;
import sdar.config.TomlNode;
import sdar.scenario.BadInputException;
import sdar.scenario.Catalog;
import sdar.scenario.Job;
import sdar.scenario.NodeLoad;
import sdar.scenario.Numbers;
import sdar.scenario.Scenario;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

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
    AxisReader reader = new AxisReader(catalog);
    List<SweepDimension> grid =
        new ArrayList<>(file.find(Model.SWEEP).map(reader::read).orElse(List.of()));
    Model base = new Model(catalog);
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
   * Makes a point; none is kept.
   *
   * @throws BadInputException if its settings disagree
   */
  public SweepPoint point(int index) {
    Map<String, String> values = valuesAt(index);
    try {
      Scenario scenario = unscaled(values);
      for (SweepAxis axis : axes) {
        if (axis.name().equals(SweepAxis.RATE_FACTOR)) {
          scenario = scaled(scenario, requireNonNull(values.get(axis.name())), axis.place());
        }
      }
      boolean solved = ANALYSIS.equals(values.get(Settings.CONTROLLER.name()));
      return new SweepPoint(index, values, solved ? Job.SOLVE : Job.SIMULATE, scenario);
    } catch (BadInputException e) {
      throw values.isEmpty()
          ? e
          : new BadInputException(e.getMessage() + " (at " + SweepPoint.label(values) + ")");
    }
  }

  /** What the user should know of how the tables were read. */
  public List<String> notes() {
    return base.notes();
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
          SweepAxis.RATE_FACTOR + " cannot scale arrivals from a file; remove one of the two");
    }
    Function<Double, String> times =
        rate ->
            rate == NodeLoad.SATURATED
                ? "saturated"
                : Numbers.format(
                    new BigDecimal(Numbers.format(rate))
                        .multiply(new BigDecimal(factor))
                        .doubleValue());
    String rates = scenario.get(Settings.RATE).stream().map(times).collect(joining(","));
    return scenario.toBuilder().set(Settings.RATE.name(), rates, place).build();
  }
}
