package sdar.scenario;

import static sdar.scenario.Syntax.number;
import static sdar.scenario.Syntax.oneOf;
import static sdar.scenario.Syntax.whole;
import static sdar.scenario.Syntax.yesOrNo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sdar.scenario.DcfRules.ColliderWait;
import sdar.scenario.DcfRules.IdleArrival;
import sdar.scenario.DcfRules.OthersWait;

/** Every built-in setting, in the order of the result columns. */
public final class Settings {
  /** The most nodes of a cell. Not API. */
  public static final int MAX_NODES = 10_000;

  /** The largest finite buffer. Not API. */
  public static final int MAX_BUFFER = 1_000_000;

  /** The highest counter that can be dictated. Not API. */
  public static final int MAX_COUNTER = 1_000_000;

  /** The highest finite rate. Not API. */
  public static final double MAX_RATE_PPS = 1e7;

  /** The longest warm-up, and the longest run. Not API. */
  public static final double MAX_SECONDS_EACH = 1e9;

  private static final int MAX_WINDOW = 65_535;
  private static final String BY_RULES = "as in rules";
  private static final List<Setting<?>> DECLARED = new ArrayList<>();

  public static final Setting<String> CONTROLLER =
      declare(
          "controller",
          "",
          Syntax.text("sdar, dcf, or a plug-in's name"),
          "sdar",
          "Who sends when: the SDAR model of contention, or the full DCF.");
  public static final Setting<RuleSet> RULES =
      declare(
          "rules",
          "",
          oneOf(RuleSet.class).alias("ns-2", RuleSet.NS2).alias("ns-3", RuleSet.NS3),
          "standard",
          "Whose reading of the DCF's details to follow.");
  public static final Setting<Integer> NODES =
      declare(
          "nodes",
          "",
          whole(1, MAX_NODES),
          "10, or as many as are listed",
          "The number of sending nodes.");
  public static final Setting<List<Double>> RATE =
      declare(
          "rate",
          "packets/s",
          PerNode.of(
              number(0, MAX_RATE_PPS)
                  .or("saturated", NodeLoad.SATURATED)
                  .alias("inf", NodeLoad.SATURATED)),
          "50",
          "The long-run mean arrival rate at a node.");
  public static final Setting<List<Integer>> BUFFER =
      declare(
          "buffer",
          "packets",
          PerNode.of(orInfinite(whole(1, MAX_BUFFER))),
          "5",
          "The places in a node's queue, with the packet in service.");
  public static final Setting<Phy> PHY = declare("phy", "", phys(), "11b", "The physical layer.");
  public static final Setting<Double> DATA_RATE =
      declare("data_rate", "Mb/s", bitRates(), "the PHY's highest", "The bit rate of DATA frames.");
  public static final Setting<Double> CONTROL_RATE =
      declare(
          "control_rate",
          "Mb/s",
          bitRates(),
          "the highest basic rate not above data_rate",
          "The bit rate of RTS, CTS and ACK frames.");
  public static final Setting<Integer> PAYLOAD =
      declare("payload", "bytes", whole(1, 2304), "1000", "The size of a packet (the MSDU).");
  public static final Setting<Access> ACCESS =
      declare(
          "access",
          "",
          oneOf(Access.class).alias("rts/cts", Access.RTS).alias("rts-cts", Access.RTS),
          "basic",
          "Whether RTS and CTS come before DATA.");
  public static final Setting<Integer> CW_MIN =
      declare(
          "cw_min",
          "slots",
          whole(0, MAX_WINDOW),
          "the PHY's",
          "The contention window of a first attempt.");
  public static final Setting<Integer> CW_MAX =
      declare("cw_max", "slots", whole(0, MAX_WINDOW), "1023", "The largest contention window.");
  public static final Setting<Integer> ATTEMPTS =
      declare(
          "attempts",
          "",
          orInfinite(whole(1, 1000)),
          "7",
          "The failed attempts after which DCF discards a packet.");
  public static final Setting<Double> SLOT_US =
      declare(
          "slot_us",
          "us",
          number(0.001, 1e6),
          "the PHY's",
          "The idle slot, given outright for SDAR and the analysis.");
  public static final Setting<Double> SUCCESS_US =
      declare(
          "success_us",
          "us",
          number(0.001, 1e7),
          "from the frames",
          "Ts, a success and the wait after it, given outright for SDAR and the analysis.");
  public static final Setting<Double> COLLISION_US =
      declare(
          "collision_us",
          "us",
          number(0.001, 1e7),
          "from the frames",
          "Tc, a collision and the wait after it, given outright for SDAR and the analysis.");

  public static final Setting<Integer> MAC_OVERHEAD =
      declare(
          "mac_overhead",
          "bytes",
          whole(0, 1000),
          BY_RULES,
          "What a DATA frame adds to the payload.");
  public static final Setting<Boolean> ROUND_AIRTIME =
      declare(
          "round_airtime",
          "",
          yesOrNo(),
          BY_RULES,
          "Whether an 11b frame's airtime is rounded up to 1 us.");
  public static final Setting<Boolean> DRAW_INCLUDES_CW =
      declare(
          "draw_includes_cw",
          "",
          yesOrNo(),
          BY_RULES,
          "Whether a counter is drawn from 0..CW, or else from 0..CW-1.");
  public static final Setting<IdleArrival> IDLE_ARRIVAL =
      declare(
          "idle_arrival",
          "",
          oneOf(IdleArrival.class),
          BY_RULES,
          "What a packet does that finds an empty queue, no counter running and an idle medium.");
  public static final Setting<ColliderWait> COLLIDER_WAIT =
      declare(
          "collider_wait",
          "",
          oneOf(ColliderWait.class),
          BY_RULES,
          "From when colliders count again.");
  public static final Setting<OthersWait> OTHERS_WAIT =
      declare(
          "others_wait",
          "",
          oneOf(OthersWait.class),
          BY_RULES,
          "How long the other nodes wait after a collision.");
  public static final Setting<Double> TIMEOUT_US =
      declare(
          "timeout_us",
          "us",
          number(0.001, 1e6),
          BY_RULES,
          "The response timeout, from the end of the sender's frame.");
  public static final Setting<Double> SENSING_US =
      declare(
          "sensing_us",
          "us",
          number(0.001, 20),
          BY_RULES,
          "How long after its start the others sense a transmission.");
  public static final Setting<Boolean> COUNT_FAILED_RTS =
      declare(
          "count_failed_rts",
          "",
          yesOrNo(),
          BY_RULES,
          "Whether a failed RTS counts toward attempts.");
  public static final Setting<Boolean> DRAW_AFTER_DISCARD =
      declare(
          "draw_after_discard",
          "",
          yesOrNo(),
          BY_RULES,
          "Whether a node draws a counter after a discard that empties its queue.");

  public static final Setting<String> TRAFFIC =
      declare(
          "traffic",
          "",
          Syntax.text("poisson, periodic, on-off, or a plug-in's name"),
          "poisson",
          "The arrival process. Periodic nodes have random phases; on-off nodes send at equal gaps while on.");
  public static final Setting<Double> ON_S =
      declare("on_s", "s", number(1e-4, 1e6), "1", "The mean on period of on-off traffic.");
  public static final Setting<Double> OFF_S =
      declare("off_s", "s", number(0, 1e6), "1", "The mean off period of on-off traffic.");
  public static final Setting<String> ARRIVALS =
      declare(
          "arrivals",
          "",
          Syntax.text("a CSV file"),
          "none",
          "Arrivals as rows of time_s,node, in place of rate and traffic.");
  public static final Setting<String> BACKOFFS =
      declare(
          "backoffs",
          "",
          Syntax.text("a CSV file"),
          "none",
          "DCF counters as rows of node,slots, in the order drawn; random ones follow.");

  public static final Setting<Double> SECONDS =
      declare(
          "seconds",
          "s",
          number(1e-6, MAX_SECONDS_EACH),
          "1000, or until 1 s after the last row of arrivals",
          "The simulated time measured in each replication.");
  public static final Setting<Double> WARMUP =
      declare(
          "warmup",
          "s",
          number(0, MAX_SECONDS_EACH),
          "chosen from a pilot run; 0 with arrivals or backoffs",
          "The simulated time before measuring starts.");
  public static final Setting<Double> PRECISION =
      declare(
          "precision",
          "",
          number(0, 1).where(value -> value > 0 && value < 1, "a fraction above 0 and below 1"),
          "none",
          "Lengthen the run until the half-widths of the cell's throughput and mean delay are this"
              + " fraction of their means.");
  public static final Setting<Double> MAX_SECONDS =
      declare(
          "max_seconds",
          "s",
          number(1e-6, MAX_SECONDS_EACH),
          "200000",
          "The longest that precision may make seconds.");
  public static final Setting<Long> SEED =
      declare("seed", "", Syntax.anyLong(), "1", "The seed of every random stream.");
  public static final Setting<Integer> REPLICATIONS =
      declare(
          "replications",
          "",
          whole(1, 1_000_000),
          "1",
          "The independent runs that are pooled into one result.");

  public static final Setting<Method> METHOD =
      declare(
          "method",
          "",
          oneOf(Method.class),
          "auto",
          "The chain that the analysis solves; auto takes the exact one when it is small.");
  public static final Setting<Admission> ADMISSION =
      declare(
          "admission",
          "",
          oneOf(Admission.class),
          "physical",
          "In the analysis, whether a delivered packet keeps its place to the end of its slot"
              + " (physical) or frees it first (paper).");

  private Settings() {}

  /** All of the above. */
  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(DECLARED);
  }

  private static <T> Setting<T> declare(
      String name, String unit, Syntax<T> syntax, String defaultText, String help) {
    Setting<T> setting = new Setting<>(name, unit, syntax, defaultText, help);
    DECLARED.add(setting);
    return setting;
  }

  private static Syntax<Integer> orInfinite(Syntax<Integer> count) {
    int infinite = Integer.MAX_VALUE;
    return count.or("inf", infinite).alias("infinite", infinite).alias("infinity", infinite);
  }

  private static Syntax<Double> bitRates() {
    return number(1, 54)
        .where(rate -> true, "1, 2, 5.5, 11 on 11b; 6, 9, 12, 18, 24, 36, 48, 54 on 11a and 11g");
  }

  private static Syntax<Phy> phys() {
    Syntax<Phy> syntax = oneOf(List.of(Phy.values()), Phy::label);
    for (Phy phy : Phy.values()) {
      syntax =
          syntax
              .alias("802." + phy.label(), phy)
              .alias("ieee 802." + phy.label(), phy)
              .alias(phy.name(), phy);
    }
    return syntax;
  }
}
