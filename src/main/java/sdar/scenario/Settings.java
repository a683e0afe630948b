package sdar.scenario;

import static sdar.scenario.NoEffectReason.ALL_SATURATED;
import static sdar.scenario.NoEffectReason.BEST_EFFORT_UNUSED;
import static sdar.scenario.NoEffectReason.CATEGORY_UNUSED;
import static sdar.scenario.NoEffectReason.COLLISION_GIVEN;
import static sdar.scenario.NoEffectReason.DICTATED;
import static sdar.scenario.NoEffectReason.ERRORS_FROM_FILE;
import static sdar.scenario.NoEffectReason.FILE_ENDS;
import static sdar.scenario.NoEffectReason.METHOD_GIVEN;
import static sdar.scenario.NoEffectReason.NOT_NS3;
import static sdar.scenario.NoEffectReason.NOT_ON_OFF;
import static sdar.scenario.NoEffectReason.NOT_SIMULATED;
import static sdar.scenario.NoEffectReason.NOT_SOLVED;
import static sdar.scenario.NoEffectReason.NO_ARRIVALS;
import static sdar.scenario.NoEffectReason.NO_DCF;
import static sdar.scenario.NoEffectReason.NO_DOWNLINK;
import static sdar.scenario.NoEffectReason.NO_EDCA;
import static sdar.scenario.NoEffectReason.NO_LONG_FRAMES;
import static sdar.scenario.NoEffectReason.NO_MCS;
import static sdar.scenario.NoEffectReason.NO_PRECISION;
import static sdar.scenario.NoEffectReason.NO_RTS;
import static sdar.scenario.NoEffectReason.NO_UPLINK;
import static sdar.scenario.NoEffectReason.OFDM;
import static sdar.scenario.NoEffectReason.SDAR_ALONE;
import static sdar.scenario.NoEffectReason.SLOTS_GIVEN;
import static sdar.scenario.NoEffectReason.THRESHOLD_GIVEN;
import static sdar.scenario.NoEffectReason.TIMED_BY_FRAMES;
import static sdar.scenario.NoEffectReason.UNDER_EDCA;
import static sdar.scenario.NoEffectReason.USUAL_MODEL;
import static sdar.scenario.SettingSyntaxes.countOrInfinite;
import static sdar.scenario.SettingSyntaxes.orInfinite;
import static sdar.scenario.SettingSyntaxes.wholeAmong;
import static sdar.scenario.Syntax.number;
import static sdar.scenario.Syntax.oneOf;
import static sdar.scenario.Syntax.whole;
import static sdar.scenario.Syntax.yesOrNo;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sdar.scenario.DcfRules.ColliderWait;
import sdar.scenario.DcfRules.IdleArrival;
import sdar.scenario.DcfRules.OthersWait;

/**
 * Every built-in setting, declared once: its values, what it describes, its default, and when it
 * has no effect. The value of a node's or a flow's setting is the one at the top of the model,
 * which groups and lists may override.
 */
public final class Settings {
  /** The most stations of a cell. Not API. */
  public static final int MAX_NODES = 10_000;

  /** The most groups of a cell. */
  static final int MAX_GROUPS = 1_000;

  /** The most flows of a group. */
  static final int MAX_FLOWS = 16;

  /** The largest finite buffer. Not API. */
  public static final int MAX_BUFFER = 1_000_000;

  /** The highest counter that can be dictated. Not API. */
  public static final int MAX_COUNTER = 1_000_000;

  /** The highest finite rate. Not API. */
  public static final double MAX_RATE_PPS = 1e7;

  /** The longest warm-up, and the longest run. Not API. */
  public static final double MAX_SECONDS_EACH = 1e9;

  /** The default buffer of a cell that stands for a real one. */
  static final int REAL_BUFFER = 500;

  private static final int MAX_WINDOW = 65_535;
  private static final String BY_CATEGORY = "under EDCA, the category's";
  private static final Map<String, SettingDeclaration<?>> DECLARED = new LinkedHashMap<>();

  // The cell and its nodes.

  public static final Setting<String> CONTROLLER =
      declare(
              "controller",
              "",
              Syntax.text("sdar, dcf, or a plug-in's name"),
              "Who sends when: the SDAR model of contention, or the full DCF.")
          .byResolver("sdar")
          .except(
              "dcf where nodes differ in more than rate and buffer, and with groups, an access point, frame errors, EDCA, a lifetime or a capture")
          .unless(METHOD_GIVEN, USUAL_MODEL)
          .setting();
  public static final Setting<RuleSet> RULES =
      declare(
              "rules",
              "",
              oneOf(RuleSet.class).alias("ns-2", RuleSet.NS2).alias("ns-3", RuleSet.NS3),
              "Whose reading of the DCF's details to follow.")
          .byDefault("standard")
          .setting();
  public static final Setting<Integer> NODES =
      declare("nodes", "", whole(1, MAX_NODES), "The number of stations.")
          .byResolver("10, or as many as are listed")
          .setting();

  /** It stands only in a table. Not API. */
  public static final Setting<Integer> COUNT =
      declare("count", "", whole(0, MAX_NODES), "The number of stations in a group.")
          .since(Release.V1_1)
          .of(SettingScope.GROUP)
          .byDefault("1")
          .setting();

  private static final Syntax<Double> PACKET_RATES =
      orInfinite(number(0, MAX_RATE_PPS), "saturated", NodeLoad.SATURATED);

  /** As it was given, which may be a bit rate. */
  static final SettingDeclaration<FlowRate> FLOW_RATE =
      register(
              new SettingDeclaration<>(
                  "rate",
                  "packets/s",
                  FlowRate.syntax(PACKET_RATES, "packets/s"),
                  "The long-run mean arrival rate, for each station and direction. Under TCP it counts transfers."))
          .of(SettingScope.FLOW)
          .byDefault("50")
          .unless(DICTATED, NoEffectReason.ENDLESS_TCP);

  public static final Setting<List<Double>> RATE = FLOW_RATE.listSetting(PACKET_RATES);
  public static final Setting<List<Integer>> BUFFER =
      declare(
              "buffer",
              "packets",
              countOrInfinite(1, MAX_BUFFER),
              "The packets that a queue holds, with those being sent. Under EDCA each category has one.")
          .of(SettingScope.QUEUE)
          .byDefault("5", values -> values.newestPhy().hasMcs() ? REAL_BUFFER : 5)
          .except("500 on 11n and later, and with TCP or an application")
          .unless(ALL_SATURATED, NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .listSetting();

  /** Not API. */
  public static final Setting<QueueDiscipline> QUEUE =
      declare(
              "queue",
              "",
              oneOf(QueueDiscipline.class),
              "The order of service. All but fifo hold packets above the MAC, and buffer counts only those.")
          .since(Release.V1_2)
          .of(SettingScope.QUEUE)
          .implied()
          .byDefault("fifo")
          .unless(NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .setting();

  public static final Setting<Integer> MAC_BUFFER =
      declare(
              "mac_buffer",
              "packets",
              whole(1, MAX_BUFFER),
              "The packets that the MAC holds below FQ-CoDel, with those being sent.")
          .since(Release.V1_2)
          .of(SettingScope.QUEUE)
          .byDefault(
              "2, or 64 with aggregation",
              values ->
                  values.ownPhy().hasMcs()
                          && (values.get(Settings.MAX_AMPDU_BYTES) > 0
                              || values.get(Settings.MAX_AMSDU_BYTES) > 0)
                      ? 64
                      : 2)
          .unless(NoEffectReason.NO_FQ_CODEL, NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .setting();

  // Frames and their airtime.

  public static final Setting<Phy> PHY =
      declare(
              "phy",
              "",
              SettingSyntaxes.phys(),
              "The physical layer. Wi-Fi 4 to 7 are 11n, 11ac, 11ax and 11be. A link uses its station's.")
          .of(SettingScope.NODE)
          .byDefault("11b")
          .setting();
  public static final Setting<Band> BAND =
      declare("band", "GHz", SettingSyntaxes.bands(), "The frequency band.")
          .since(Release.V1_2)
          .byResolver("2.4 on 11b and 11g; 6 at 320 MHz; else 5")
          .setting();
  public static final Setting<Preamble> PREAMBLE =
      declare(
              "preamble",
              "",
              oneOf(Preamble.class),
              "The preamble on 11b. The short one takes 96 us in place of 192, above 1 Mb/s.")
          .since(Release.V1_2)
          .byDefault("long")
          .unless(SLOTS_GIVEN, NoEffectReason.NOT_11B)
          .setting();
  public static final Setting<Double> DATA_RATE =
      declare(
              "data_rate",
              "Mb/s",
              SettingSyntaxes.bitRates(),
              "The bit rate of DATA frames. On 11n and later, mcs sets it.")
          .of(SettingScope.NODE)
          .oneNumberIf(SettingSyntaxes::isBitRate)
          .byDefault("the PHY's highest", values -> Collections.max(values.get(PHY).rates()))
          .unless(SLOTS_GIVEN, NO_DOWNLINK)
          .setting();
  public static final Setting<Double> CONTROL_RATE =
      declare(
              "control_rate",
              "Mb/s",
              SettingSyntaxes.bitRates(),
              "The bit rate of RTS, CTS, ACK and block ack frames.")
          .of(SettingScope.NODE)
          .oneNumberIf(SettingSyntaxes::isBitRate)
          .byDefault(
              "the highest basic rate not above data_rate",
              values ->
                  values.get(PHY).hasMcs()
                      ? Phy.controlRateForMcs(values.get(Settings.MCS))
                      : values.get(PHY).controlRateFor(values.get(DATA_RATE)))
          .except("on 11n and later 6 at MCS 0, 12 at MCS 1 and 2, and else 24")
          .unless(SLOTS_GIVEN, NO_DOWNLINK)
          .setting();
  public static final Setting<Integer> MCS =
      declare(
              "mcs",
              "",
              whole(0, 31)
                  .where(mcs -> true, "0 to 7 on 11n, to 9 on 11ac, to 11 on 11ax, to 13 on 11be"),
              "The modulation and coding scheme of each stream.")
          .since(Release.V1_1)
          .of(SettingScope.NODE)
          .oneNumberIf(mcs -> false)
          .byDefault("7")
          .unless(NO_MCS, NO_DOWNLINK)
          .setting();
  public static final Setting<Integer> STREAMS =
      declare("streams", "", whole(1, 8), "The number of spatial streams; at most 4 on 11n.")
          .since(Release.V1_1)
          .of(SettingScope.NODE)
          .byDefault("1")
          .unless(NO_MCS, NO_DOWNLINK)
          .setting();
  public static final Setting<Integer> WIDTH_MHZ =
      declare(
              "width_mhz",
              "MHz",
              wholeAmong(20, 40, 80, 160, 320),
              "The channel width; at most 40 on 11n or at 2.4 GHz, and 320 needs 11be.")
          .since(Release.V1_1)
          .of(SettingScope.NODE)
          .byDefault("20")
          .unless(NO_MCS)
          .setting();
  public static final Setting<Integer> GUARD_NS =
      declare(
              "guard_ns",
              "ns",
              wholeAmong(400, 800, 1600, 3200),
              "The guard interval: 400 or 800 on 11n and 11ac, and from 800 on 11ax and 11be.")
          .since(Release.V1_1)
          .of(SettingScope.NODE)
          .byDefault("800")
          .unless(NO_MCS)
          .setting();
  public static final Setting<Integer> PAYLOAD =
      declare(
              "payload",
              "bytes",
              whole(1, SettingSyntaxes.MAX_PAYLOAD),
              "The size of a packet (the MSDU). It overrides the sizes in arrivals.")
          .of(SettingScope.FLOW)
          .byDefault("1000")
          .except("1508 under TCP, with 60 bytes of headers")
          .unless(SLOTS_GIVEN)
          .setting();
  public static final Setting<List<Integer>> PAYLOAD_MIX =
      declare(
              "payload_mix",
              "bytes",
              SettingSyntaxes.payloadMix(),
              "Sizes that are equally likely, in place of payload.")
          .since(Release.V1_1)
          .of(SettingScope.FLOW)
          .neverPerStation()
          .setting();
  public static final Setting<Double> FRAME_ERROR =
      declare(
              "frame_error",
              Units.FRACTION,
              number(0, 1),
              "The probability that a data frame (an MPDU) is lost.")
          .since(Release.V1_1)
          .of(SettingScope.NODE)
          .byDefault("0")
          .unless(ERRORS_FROM_FILE, NO_DOWNLINK)
          .setting();
  public static final Setting<Access> ACCESS =
      declare(
              "access",
              "",
              oneOf(Access.class).alias("rts/cts", Access.RTS).alias("rts-cts", Access.RTS),
              "Whether RTS and CTS come before DATA.")
          .byDefault("basic")
          .unless(SLOTS_GIVEN, THRESHOLD_GIVEN)
          .setting();
  public static final Setting<Integer> RTS_THRESHOLD =
      declare(
              "rts_threshold",
              "bytes",
              countOrInfinite(0, 65_536)
                  .alias("off", Integer.MAX_VALUE)
                  .alias("none", Integer.MAX_VALUE),
              "RTS and CTS come before a larger data frame (MPDU).")
          .since(Release.V1_1)
          .implied()
          .byDefault(
              "by access", values -> values.get(ACCESS) == Access.RTS ? 0 : Integer.MAX_VALUE)
          .unless(SLOTS_GIVEN)
          .setting();

  // Contention.

  public static final Setting<Integer> CW_MIN =
      declare(
              "cw_min",
              "slots",
              whole(0, MAX_WINDOW),
              "The contention window of a first attempt. Under EDCA the plain one is best effort's.")
          .of(SettingScope.QUEUE)
          .byDefault("the PHY's", values -> values.queueDefaults().cwMin())
          .except(BY_CATEGORY)
          .unless(NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED, BEST_EFFORT_UNUSED)
          .setting();
  public static final Setting<Integer> CW_MAX =
      declare(
              "cw_max",
              "slots",
              whole(0, MAX_WINDOW),
              "The largest contention window. Under EDCA the plain one is best effort's.")
          .of(SettingScope.QUEUE)
          .byDefault("1023", values -> values.queueDefaults().cwMax())
          .except(BY_CATEGORY)
          .unless(NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED, BEST_EFFORT_UNUSED)
          .setting();
  public static final Setting<Integer> ATTEMPTS =
      declare(
              "attempts",
              "",
              countOrInfinite(1, 1000),
              "The failed attempts after which DCF discards a packet. Under block ack, see block_ack_attempts.")
          .byDefault("7")
          .setting();
  public static final Setting<Integer> LONG_ATTEMPTS =
      declare(
              "long_attempts",
              "",
              countOrInfinite(1, 1000),
              "As attempts, for DATA frames that fail after a CTS.")
          .since(Release.V1_1)
          .byDefault("4")
          .unless(NO_LONG_FRAMES, NoEffectReason.ONE_RETRY_LIMIT)
          .setting();
  public static final Setting<Integer> BLOCK_ACK_ATTEMPTS =
      declare(
              "block_ack_attempts",
              "",
              countOrInfinite(1, 1000),
              "The transmissions after which a packet under block ack (11n and later) is discarded.")
          .since(Release.V1_2)
          .of(SettingScope.QUEUE)
          .implied()
          .byDefault("inf")
          .unless(NO_MCS, NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .setting();
  public static final Setting<Double> LIFETIME_S =
      declare(
              "lifetime_s",
              "s",
              orInfinite(number(1e-6, 1e6), "none", Double.POSITIVE_INFINITY),
              "An older packet is dropped before its next attempt, and counted as expired. A saturated flow's ages from its first attempt.")
          .since(Release.V1_1)
          .of(SettingScope.NODE)
          .implied()
          .byDefault(
              "0.512 with EDCA under rules standard, else none",
              values ->
                  values.get(Settings.EDCA) && values.get(RULES) == RuleSet.STANDARD
                      ? 0.512
                      : Double.POSITIVE_INFINITY)
          .unless(NO_UPLINK, NO_DOWNLINK)
          .setting();
  public static final Setting<Boolean> EDCA =
      declare(
              "edca",
              "",
              yesOrNo(),
              "Whether each node has a queue for each access category (WMM).")
          .since(Release.V1_1)
          .byResolver("true if a category is named, and on 11n and later")
          .setting();

  /** It stands only in a table. Not API. */
  public static final Setting<Integer> AIFSN =
      declare("aifsn", "slots", whole(1, 15), "The slots after SIFS that a category waits.")
          .since(Release.V1_1)
          .of(SettingScope.CATEGORY)
          .byDefault("the category's", values -> values.queueDefaults().aifsn())
          .unless(NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .setting();

  /** It stands only in a table. Not API. */
  public static final Setting<Double> TXOP_US =
      declare("txop_us", "us", number(0, 32_767), "A category's TXOP limit; 0 allows one exchange.")
          .since(Release.V1_1)
          .of(SettingScope.CATEGORY)
          .byDefault("the category's", values -> values.queueDefaults().txopMicros())
          .unless(NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .setting();

  public static final Setting<Integer> MAX_AMPDU_BYTES =
      declare(
              "max_ampdu_bytes",
              "bytes",
              countOrInfinite(0, Generation.LARGEST_AMPDU_BYTES),
              "The largest A-MPDU, within the PHY's own limit; 0 turns A-MPDUs off.")
          .since(Release.V1_1)
          .of(SettingScope.QUEUE)
          .byDefault("65535")
          .unless(NO_MCS, NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .setting();
  public static final Setting<Integer> MAX_AMSDU_BYTES =
      declare(
              "max_amsdu_bytes",
              "bytes",
              countOrInfinite(0, Generation.LARGEST_AMSDU_BYTES),
              "The largest A-MSDU, which joins packets in one MPDU; 0 is off. 11n, and 11ax at 2.4 GHz, take 7935 at most.")
          .since(Release.V1_2)
          .of(SettingScope.QUEUE)
          .byDefault("0")
          .unless(NO_MCS, NO_UPLINK, NO_DOWNLINK, CATEGORY_UNUSED)
          .setting();
  public static final Setting<Integer> BLOCK_ACK_WINDOW =
      declare(
              "block_ack_window",
              "packets",
              wholeAmong(64, 256, 512, 1024),
              "The MPDUs that a block ack covers; 256 needs 11ax, and more 11be. A link to an older station takes its own largest.")
          .since(Release.V1_1)
          .byDefault("64")
          .unless(NO_MCS)
          .setting();

  // Beacons.

  public static final Setting<Double> BEACON_MS =
      declare(
              "beacon_ms",
              "ms",
              number(1, 67_108),
              "The time between the beacons of an SSID. This or the next two turn beacons on.")
          .since(Release.V1_2)
          .except("102.4 with beacon_bytes or ssids")
          .setting();
  public static final Setting<Integer> BEACON_BYTES =
      declare(
              "beacon_bytes",
              "bytes",
              whole(BeaconSchedule.LEAST_BYTES, 2332),
              "The size of a beacon, which goes at the lowest basic rate.")
          .since(Release.V1_2)
          .except("with beacons, 64 to 229 by the PHY")
          .setting();
  public static final Setting<Integer> SSIDS =
      declare(
              "ssids",
              "",
              whole(1, 1000),
              "The networks that the access point announces, each with beacons of its own.")
          .since(Release.V1_2)
          .except("1 with beacons")
          .setting();

  // The lengths of SDAR's channel slots.

  public static final Setting<Double> SLOT_US =
      declare(
              "slot_us",
              "us",
              number(0.001, 1e6),
              "The idle slot, given outright for SDAR and the analysis.")
          .implied()
          .byResolver("the PHY's")
          .unless(TIMED_BY_FRAMES)
          .setting();
  public static final Setting<Double> SUCCESS_US =
      declare(
              "success_us",
              "us",
              number(0.001, 1e7),
              "Ts, a success and the wait after it, given outright for SDAR and the analysis.")
          .implied()
          .byResolver("from the frames")
          .unless(TIMED_BY_FRAMES)
          .setting();
  public static final Setting<Double> COLLISION_US =
      declare(
              "collision_us",
              "us",
              number(0.001, 1e7),
              "Tc, a collision and the wait after it, given outright for SDAR and the analysis.")
          .implied()
          .byResolver("from the frames")
          .unless(TIMED_BY_FRAMES)
          .setting();

  // The single rules, with their values under standard, ns3 and ns2.

  public static final Setting<Integer> MAC_OVERHEAD =
      declare("mac_overhead", "bytes", whole(0, 1000), "What a DATA frame adds to the payload.")
          .implied()
          .byDefault(
              "as in rules",
              values -> values.get(EDCA) ? 30 : values.get(RULES) == RuleSet.NS2 ? 34 : 28)
          .except("30 under EDCA")
          .unless(SLOTS_GIVEN)
          .setting();
  public static final Setting<Boolean> ROUND_AIRTIME =
      declare(
              "round_airtime",
              "",
              yesOrNo(),
              "Whether an 11b frame's airtime is rounded up to 1 us.")
          .byRules(true, true, false)
          .unless(SLOTS_GIVEN, OFDM)
          .setting();
  public static final Setting<Boolean> DRAW_INCLUDES_CW =
      declare(
              "draw_includes_cw",
              "",
              yesOrNo(),
              "Whether a counter is drawn from 0..CW, or else from 0..CW-1.")
          .byRules(true, true, false)
          .setting();
  public static final Setting<IdleArrival> IDLE_ARRIVAL =
      declare(
              "idle_arrival",
              "",
              oneOf(IdleArrival.class),
              "What a packet does that finds an empty queue, no counter running and an idle medium.")
          .byRules(IdleArrival.AT_ONCE, IdleArrival.AFTER_DIFS, IdleArrival.BACKOFF)
          .unless(NO_DCF, UNDER_EDCA)
          .setting();
  public static final Setting<ColliderWait> COLLIDER_WAIT =
      declare("collider_wait", "", oneOf(ColliderWait.class), "From when colliders count again.")
          .byRules(ColliderWait.TIMEOUT_DIFS, ColliderWait.TIMEOUT_DIFS, ColliderWait.EIFS_DIFS)
          .unless(NO_DCF)
          .setting();
  public static final Setting<OthersWait> OTHERS_WAIT =
      declare(
              "others_wait",
              "",
              oneOf(OthersWait.class),
              "How long the other nodes wait after a collision.")
          .byRules(OthersWait.EIFS, OthersWait.DIFS, OthersWait.EIFS_DIFS)
          .unless(COLLISION_GIVEN)
          .setting();
  public static final Setting<Double> EIFS_US =
      declare(
              "eifs_us",
              "us",
              number(1, 1e6),
              "EIFS, the wait after a frame that could not be decoded.")
          .since(Release.V1_1)
          .implied()
          .byResolver("the PHY's")
          .unless(COLLISION_GIVEN)
          .setting();
  public static final Setting<Double> TIMEOUT_US =
      declare(
              "timeout_us",
              "us",
              number(0.001, 1e6),
              "The response timeout, from the end of the sender's frame.")
          .implied()
          .byResolver("as in rules")
          .unless(NO_DCF)
          .setting();
  public static final Setting<Double> SENSING_US =
      declare(
              "sensing_us",
              "us",
              number(0.001, 20),
              "How long after its start the others sense a transmission.")
          .byRules(4.0, 4.0, 0.03)
          .unless(NO_DCF)
          .setting();
  public static final Setting<Boolean> COLLIDE_AT_SENSING =
      declare(
              "collide_at_sensing",
              "",
              yesOrNo(),
              "Whether a start exactly one sensing time after another collides, as in ns-3.")
          .since(Release.V1_1)
          .implied()
          .byDefault("false")
          .unless(NO_DCF)
          .setting();
  public static final Setting<Boolean> COUNT_FAILED_RTS =
      declare("count_failed_rts", "", yesOrNo(), "Whether a failed RTS counts toward attempts.")
          .byRules(true, false, true)
          .unless(SDAR_ALONE, NO_RTS)
          .setting();
  public static final Setting<Boolean> DRAW_AFTER_DISCARD =
      declare(
              "draw_after_discard",
              "",
              yesOrNo(),
              "Whether a node draws a counter after a discard that empties its queue.")
          .byRules(true, true, false)
          .unless(NO_DCF)
          .setting();
  public static final Setting<Boolean> BLOCK_ACK_RESETS_FAILURES =
      declare(
              "block_ack_resets_failures",
              "",
              yesOrNo(),
              "Under rules ns3, whether a block ack clears the count of failures, as the standard has it.")
          .since(Release.V1_1)
          .implied()
          .byDefault("false")
          .unless(NO_MCS, NOT_NS3)
          .setting();

  // Traffic.

  public static final Setting<String> TRAFFIC =
      declare(
              "traffic",
              "",
              Syntax.text("poisson, periodic, on-off, tcp, or a plug-in's name"),
              "The arrival process. Periodic flows have random phases; on-off flows send at equal gaps while on.")
          .of(SettingScope.FLOW)
          .byDefault("poisson")
          .unless(DICTATED, ALL_SATURATED)
          .setting();
  public static final Setting<Double> ON_S =
      declare("on_s", "s", number(1e-4, 1e6), "The mean on period of on-off traffic.")
          .of(SettingScope.FLOW)
          .byDefault("1")
          .unless(DICTATED, ALL_SATURATED, NOT_ON_OFF)
          .setting();
  public static final Setting<Double> OFF_S =
      declare("off_s", "s", number(0, 1e6), "The mean off period of on-off traffic.")
          .of(SettingScope.FLOW)
          .byDefault("1")
          .unless(DICTATED, ALL_SATURATED, NOT_ON_OFF)
          .setting();
  public static final Setting<Direction> DIRECTION =
      declare(
              "direction",
              "",
              SettingSyntaxes.directions(),
              "Uplink to the access point, downlink from it, or a flow each way.")
          .since(Release.V1_1)
          .of(SettingScope.FLOW)
          .byDefault("up")
          .unless(DICTATED)
          .setting();
  public static final Setting<AccessCategory> CATEGORY =
      declare(
              "category",
              "",
              SettingSyntaxes.categories(),
              "The EDCA access category; also VO, VI, BE or BK.")
          .since(Release.V1_1)
          .of(SettingScope.FLOW)
          .inColumn("flow_category")
          .byDefault("best-effort")
          .unless(DICTATED, NO_EDCA)
          .setting();
  public static final Setting<String> ARRIVALS =
      declare(
              "arrivals",
              "",
              Syntax.text("a CSV, pcap or pcapng file"),
              "A capture, or rows of time_s,node, in place of rate and traffic.")
          .setting();
  public static final Setting<Double> ARRIVALS_SPEED =
      declare(
              "arrivals_speed",
              "",
              number(1e-6, 1e6),
              "Divides the times of arrivals: 2 is twice the traffic.")
          .since(Release.V1_1)
          .byDefault("1")
          .unless(NO_ARRIVALS)
          .setting();
  public static final Setting<Integer> ARRIVALS_REPEATS =
      declare(
              "arrivals_repeats",
              "",
              whole(1, 1_000_000),
              "How many times the arrivals are played in a row. capacity repeats a short file by itself.")
          .since(Release.V1_2)
          .byDefault("1")
          .unless(NO_ARRIVALS)
          .setting();
  public static final Setting<String> BACKOFFS =
      declare(
              "backoffs",
              "",
              Syntax.text("a CSV file"),
              "DCF counters as rows of node,slots, in the order drawn; random ones follow.")
          .unless(NO_DCF)
          .setting();
  public static final Setting<String> ERRORS =
      declare(
              "errors",
              "",
              Syntax.text("a CSV file"),
              "The data frames that are lost, as rows of node,frame, in place of frame_error.")
          .since(Release.V1_1)
          .setting();

  public static final Setting<Integer> BURST =
      declare(
              "burst",
              "packets",
              whole(1, 10_000),
              "The packets that arrive at once, under poisson or periodic traffic; rate still counts packets.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .implied()
          .byDefault("1")
          .unless(DICTATED, NoEffectReason.TAKES_NO_BURSTS)
          .setting();

  // TCP.

  /** Not API. */
  public static final Setting<TcpProfile.CongestionControl> CONGESTION_CONTROL =
      declare(
              "congestion_control",
              "",
              oneOf(TcpProfile.CongestionControl.class),
              "How a TCP sender sets its window.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .byDefault("cubic")
          .unless(NoEffectReason.NOT_TCP)
          .setting();

  public static final Setting<Integer> CONNECTIONS =
      declare(
              "connections",
              "",
              whole(1, 1000),
              "The TCP connections of each station and direction; with transfer_bytes, the series of transfers, each at rate.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .byDefault("1")
          .unless(NoEffectReason.NOT_TCP)
          .setting();
  public static final Setting<Double> WIRED_RTT_MS =
      declare(
              "wired_rtt_ms",
              "ms",
              number(0, 10_000),
              "The round trip between the access point and the server, half each way.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .byDefault("0")
          .unless(NoEffectReason.NOT_TCP)
          .setting();
  public static final Setting<Integer> RECEIVE_WINDOW_BYTES =
      declare(
              "receive_window_bytes",
              "bytes",
              whole(1, 1 << 30),
              "The data that a TCP sender may have unacknowledged.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .byDefault("4194304")
          .unless(NoEffectReason.NOT_TCP)
          .setting();
  public static final Setting<Integer> TRANSFER_BYTES =
      declare(
              "transfer_bytes",
              "bytes",
              orInfinite(whole(1, 2_000_000_000), "endless", TcpProfile.ENDLESS),
              "The data of each TCP transfer, which has a connection of its own. It needs a rate.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .byDefault("endless")
          .unless(NoEffectReason.NOT_TCP)
          .setting();

  /** Not API. */
  public static final Setting<TcpProfile.TransferStarts> TRANSFERS =
      declare(
              "transfers",
              "",
              oneOf(TcpProfile.TransferStarts.class),
              "How TCP transfers start. Periodic ones have a random phase.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .byDefault("poisson")
          .unless(NoEffectReason.NO_TRANSFERS)
          .setting();

  public static final Setting<Double> WIRED_MBPS =
      declare(
              "wired_mbps",
              "Mb/s",
              orInfinite(number(0.001, 100_000), "none", Double.POSITIVE_INFINITY),
              "The bit rate of the cell's wired bottleneck, each way. Only TCP's packets cross it.")
          .since(Release.V1_2)
          .byDefault("none")
          .unless(NoEffectReason.NOT_TCP)
          .setting();
  public static final Setting<Integer> WIRED_BUFFER =
      declare(
              "wired_buffer",
              "packets",
              whole(1, MAX_BUFFER),
              "The packets that the wired bottleneck holds each way, with the one being sent.")
          .since(Release.V1_2)
          .byDefault("1000")
          .unless(NoEffectReason.NOT_TCP, NoEffectReason.NO_BOTTLENECK)
          .setting();
  // What a flow is for, and what it needs.

  public static final Setting<String> APPLICATION =
      declare(
              "application",
              "",
              oneOf(Application.names(), name -> name),
              "Sets the flow's traffic and limits, which the same table or a more specific one may override. 'sdar models applications' prints them.")
          .since(Release.V1_2)
          .of(SettingScope.FLOW)
          .neverPerStation()
          .implied()
          .byDefault("no application", values -> Application.NONE)
          .unless(DICTATED)
          .setting();
  public static final Setting<Double> LIMIT_P99_DELAY_S =
      limit(
          "p99_delay_s",
          "s",
          number(1e-6, 1e6),
          "The time within which 99% of a flow's packets must arrive, in order.");
  public static final Setting<Double> LIMIT_LOSS =
      limit(
          "loss",
          Units.FRACTION,
          number(0, 1).where(share -> share > 0 && share < 1, "above 0 and below 1"),
          "The share of its packets that a flow may lose.");
  public static final Setting<Double> LIMIT_GOODPUT_MBPS =
      limit(
          "goodput_mbps",
          "Mb/s",
          number(1e-6, 1e6),
          "The goodput that a flow needs at each station.");
  public static final Setting<Double> LIMIT_TRANSFER_S =
      limit(
          "transfer_s",
          "s",
          number(1e-6, 1e6),
          "The time that a flow's TCP transfers may take on average.",
          NoEffectReason.NO_TRANSFERS);

  // The run.

  public static final Setting<Double> SECONDS =
      declare(
              "seconds",
              "s",
              number(1e-6, MAX_SECONDS_EACH),
              "The simulated time measured in each replication.")
          .byResolver("1000; a capture's span; or until 1 s after a table's last row")
          .unless(NOT_SIMULATED)
          .setting();
  public static final Setting<Double> WARMUP =
      declare(
              "warmup",
              "s",
              number(0, MAX_SECONDS_EACH),
              "The simulated time before measuring starts.")
          .byResolver("chosen from a pilot run; 0 with arrivals, backoffs or errors")
          .unless(NOT_SIMULATED)
          .setting();
  public static final Setting<Double> PRECISION =
      declare(
              "precision",
              Units.FRACTION,
              number(0, 1).where(value -> value > 0 && value < 1, "above 0 and below 1"),
              "Lengthen the run until the half-widths of the cell's throughput and mean delay are this"
                  + " fraction of their means.")
          .unless(NOT_SIMULATED, FILE_ENDS)
          .setting();
  public static final Setting<Double> MAX_SECONDS =
      declare(
              "max_seconds",
              "s",
              number(1e-6, MAX_SECONDS_EACH),
              "The longest that precision may make seconds.")
          .byDefault("200000")
          .unless(NOT_SIMULATED, FILE_ENDS, NO_PRECISION)
          .setting();
  public static final Setting<Long> SEED =
      declare("seed", "", Syntax.anyLong(), "The seed of every random stream.")
          .byDefault("1")
          .unless(NOT_SIMULATED)
          .setting();
  public static final Setting<Integer> REPLICATIONS =
      declare(
              "replications",
              "",
              whole(1, 1_000_000),
              "The independent runs that are pooled into one result.")
          .byDefault("1")
          .unless(NOT_SIMULATED)
          .setting();

  // The analysis.

  public static final Setting<Method> METHOD =
      declare(
              "method",
              "",
              oneOf(Method.class),
              "The model that the analysis solves; auto takes the best that covers the cell and is quick.")
          .byDefault("auto")
          .unless(NOT_SOLVED)
          .setting();
  public static final Setting<Admission> ADMISSION =
      declare(
              "admission",
              "",
              oneOf(Admission.class),
              "In the analysis, whether a delivered packet stays in the buffer to the end of its slot"
                  + " (physical) or leaves first (paper).")
          .byDefault("physical")
          .unless(NOT_SOLVED)
          .setting();

  private static final List<Setting<?>> ALL =
      DECLARED.values().stream()
          .filter(declaration -> declaration.scope().standsAlone())
          .<Setting<?>>map(SettingDeclaration::declared)
          .toList();

  private Settings() {}

  /** Every setting that can stand at the top of a model. */
  public static List<Setting<?>> all() {
    return ALL;
  }

  /** Every declaration, those of the settings that stand only in a table too. Not API. */
  public static Collection<SettingDeclaration<?>> declarations() {
    return Collections.unmodifiableCollection(DECLARED.values());
  }

  /** The declaration with this name, or with this column. Not API. */
  public static Optional<SettingDeclaration<?>> declaration(String name) {
    return Optional.<SettingDeclaration<?>>ofNullable(DECLARED.get(name))
        .or(() -> declarations().stream().filter(one -> one.column().equals(name)).findFirst());
  }

  private static Setting<Double> limit(
      String key, String unit, Syntax<Double> range, String help, NoEffectReason... others) {
    return declare(SettingTable.LIMIT_KEY + "." + key, unit, range.or("none", Double.NaN), help)
        .since(Release.V1_2)
        .of(SettingScope.FLOW)
        .neverPerStation()
        .implied()
        .byDefault("the application's", values -> Double.NaN)
        .unless(
            Stream.concat(Stream.of(NOT_SIMULATED), Stream.of(others))
                .toArray(NoEffectReason[]::new))
        .setting();
  }

  private static <T> SettingDeclaration<T> declare(
      String name, String unit, Syntax<T> syntax, String help) {
    return register(new SettingDeclaration<>(name, unit, Units.accepting(syntax, unit), help));
  }

  private static <T> SettingDeclaration<T> register(SettingDeclaration<T> declaration) {
    DECLARED.put(declaration.name(), declaration);
    return declaration;
  }
}
