package sdar.config.table;

import static sdar.capture.CapturedFrame.UNKNOWN;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sdar.capture.link.FrameControl;
import sdar.scenario.Names;

/**
 * Reads the 802.11 header of an export's present row: from columns of its fields where there are
 * any, and otherwise from the text of Info.
 */
final class ExportRow {
  /** As in {@code QoS Data, SN=7, FN=0, Flags=.p....F.C}. The flags are from the highest bit. */
  private static final Pattern INFO =
      Pattern.compile(
          "(?<kind>[^,]{1,80}), (?:SN=(?<number>\\d{1,4}), FN=(?<fragment>\\d\\d?), )?"
              + "Flags=(?<flags>[o.][p.][m.][P.][R.][M.][F.][T.])(?<fcs>[C.])?");

  private static final Pattern HEX = Pattern.compile("0x[0-9a-fA-F]{1,7}");
  private static final Pattern DATA_NAME = Pattern.compile("(QoS )?Data( \\+ CF.*)?");
  private static final Pattern NO_DATA_NAME =
      Pattern.compile("(?i).*(no data|null function).*|(QoS )?CF-(Ack|Poll).*");
  private static final Pattern MANAGEMENT_NAME =
      Pattern.compile(
          "(Beacon|Probe|(Rea|A|Disa)ssociat|(Dea|A)uthentication|Action|ATIM|Measurement Pilot).*");
  private static final Pattern CONTROL_NAME =
      Pattern.compile(
          "(Request-to-send|802\\.11 Block Ack|CF-End|Power-Save poll|Control Wrapper|Trigger"
              + "|Beamforming|VHT.* NDP).*");

  /** The type and subtype of a beacon. */
  static final int BEACON = 8;

  private static final int NULL_FUNCTION = 4;
  private static final int MOST_NAMES = 1000;

  private final CsvTable table;
  private final Map<ExportField, Integer> columns = new EnumMap<>(ExportField.class);
  private final Map<String, Integer> typesByName = new HashMap<>();

  /** What Info says of the present row, if it describes an 802.11 header. */
  private @Nullable Matcher info;

  ExportRow(CsvTable table) {
    this.table = table;
    for (ExportField field : ExportField.values()) {
      int column = table.firstColumn(field.keys());
      if (column != CsvTable.ABSENT) {
        columns.put(field, column);
      }
    }
  }

  /** Follows the table to its present row. */
  void update() {
    String text = cell(ExportField.INFO);
    Matcher parts = text.contains("Flags=") ? INFO.matcher(text) : null;
    info = parts != null && parts.lookingAt() ? parts : null;
  }

  boolean has(ExportField field) {
    return columns.containsKey(field);
  }

  /** The column of a field that the export has. */
  int column(ExportField field) {
    return columns.getOrDefault(field, CsvTable.ABSENT);
  }

  String cell(ExportField field) {
    return table.cell(column(field));
  }

  /** A cell's first value: a frame with an A-MSDU has some fields several times. */
  String first(ExportField field) {
    String cell = cell(field);
    int comma = cell.indexOf(',');
    // A maker's name, as in "Routerboard, I_01:02:03", may hold a comma too.
    boolean isList =
        comma > 0 && (cell.lastIndexOf(':', comma) > 0 || Character.isDigit(cell.charAt(0)));
    return isList ? cell.substring(0, comma) : cell;
  }

  /** A decimal or hexadecimal number, or {@code UNKNOWN} if the cell is empty. */
  int number(ExportField field, int max) {
    String cell = first(field);
    if (cell.isEmpty()) {
      return UNKNOWN;
    }
    int value = plainNumber(cell);
    if (value < 0 || value > max) {
      throw table.problem(
          "%s under %s is not a whole number from 0 to %s; correct it, or rename the column"
              .formatted(Names.quote(cell), Names.quote(table.title(column(field))), max));
    }
    return value;
  }

  /** The type times 16 plus the subtype, or {@code UNKNOWN}. */
  int typeAndSubtype() {
    String cell = first(ExportField.TYPE_AND_SUBTYPE);
    if (!cell.isEmpty()) {
      int value = plainNumber(cell);
      // Wireshark numbers the extensions of control frames from 0x0160.
      return value < 0 ? typeOfName(cell) : value > 0x3f ? FrameControl.CONTROL << 4 : value;
    }
    int type = plainNumber(first(ExportField.TYPE));
    int named = info == null ? UNKNOWN : typeOfName(info.group("kind"));
    int subtype = plainNumber(first(ExportField.SUBTYPE));
    if (type >= 0 && (subtype >= 0 || named == UNKNOWN)) {
      return (type & 3) << 4 | (Math.max(0, subtype) & 15);
    }
    if (info != null && named == UNKNOWN) {
      return (info.group("number") == null ? FrameControl.CONTROL : FrameControl.MANAGEMENT) << 4;
    }
    return info != null || !cell(ExportField.INFO).startsWith("Beacon frame") ? named : BEACON;
  }

  /** Whether Info tells of an 802.11 frame that Wireshark could not decode. */
  boolean isMalformed() {
    String text = cell(ExportField.INFO);
    return text.startsWith("Unknown protocol version") || text.startsWith("PV1 ");
  }

  /** The flags that the row gives, as in the frame control field. */
  int flags() {
    int flags = Math.max(0, plainNumber(first(ExportField.FLAGS)));
    if (info != null) {
      String letters = info.group("flags");
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        flags |= letters.charAt(Byte.SIZE - 1 - bit) == '.' ? 0 : 1 << bit;
      }
    }
    return flags
        | dsFlags()
        | (isSet(ExportField.TO_DS) ? FrameControl.TO_DS : 0)
        | (isSet(ExportField.FROM_DS) ? FrameControl.FROM_DS : 0)
        | (isSet(ExportField.RETRY) ? FrameControl.RETRY : 0)
        | (isSet(ExportField.PROTECTED) ? FrameControl.PROTECTED : 0);
  }

  /** Whether the row says if it is a retry. */
  boolean tellsRetry() {
    return info != null || !cell(ExportField.RETRY).isEmpty() || !cell(ExportField.FLAGS).isEmpty();
  }

  /** Whether the row says which way it goes. */
  boolean tellsDirection() {
    return info != null
        || !cell(ExportField.DS).isEmpty()
        || !cell(ExportField.FROM_DS).isEmpty()
        || !cell(ExportField.FLAGS).isEmpty();
  }

  int sequenceNumber() {
    int number =
        plainNumber(
            info != null && info.group("number") != null
                ? info.group("number")
                : first(ExportField.SEQUENCE_NUMBER));
    return number < 4096 ? number : UNKNOWN;
  }

  int fragmentNumber() {
    return Math.max(
        0,
        plainNumber(
            info != null && info.group("fragment") != null
                ? info.group("fragment")
                : first(ExportField.FRAGMENT_NUMBER)));
  }

  boolean hasFcs() {
    return (info != null && info.group("fcs") != null) || !cell(ExportField.FCS_STATUS).isEmpty();
  }

  /**
   * Info's ninth flag is C where the checksum is right or unchecked, and a dot where it is wrong.
   */
  boolean hasBadFcs() {
    String status = first(ExportField.FCS_STATUS);
    return status.equals("0")
        || status.equalsIgnoreCase("bad")
        || isSet(ExportField.BAD_FCS)
        || (info != null && ".".equals(info.group("fcs")));
  }

  /** Wireshark's columns show this field in words, such as "... (To DS: 0 From DS: 1)". */
  private int dsFlags() {
    String cell = cell(ExportField.DS);
    return (Math.max(0, plainNumber(first(ExportField.DS))) & 3)
        | (cell.contains("To DS: 1") ? FrameControl.TO_DS : 0)
        | (cell.contains("From DS: 1") ? FrameControl.FROM_DS : 0);
  }

  /** Versions of Wireshark write a flag as a digit, a word, a tick or a sentence. */
  private boolean isSet(ExportField flag) {
    return switch (first(flag).toLowerCase(Locale.ROOT)) {
      case "1",
          "true",
          "set",
          "yes",
          "✓",
          "frame is being retransmitted",
          "data is protected",
          "frame is entering ds",
          "frame is exiting ds" ->
          true;
      default -> false;
    };
  }

  private int typeOfName(String name) {
    if (typesByName.size() > MOST_NAMES) {
      typesByName.clear();
    }
    return typesByName.computeIfAbsent(name, ExportRow::parseType);
  }

  private static int parseType(String name) {
    int data = FrameControl.DATA << 4 | (name.startsWith("QoS") ? FrameControl.QOS : 0);
    if (NO_DATA_NAME.matcher(name).matches()) {
      return data | NULL_FUNCTION;
    } else if (DATA_NAME.matcher(name).matches()) {
      return data;
    } else if (name.equals("Acknowledgement") || name.equals("Clear-to-send")) {
      return FrameControl.CONTROL << 4 | FrameControl.ACK;
    } else if (CONTROL_NAME.matcher(name).matches()) {
      return FrameControl.CONTROL << 4;
    } else if (MANAGEMENT_NAME.matcher(name).matches()) {
      return name.startsWith("Beacon") ? BEACON : 0;
    }
    return UNKNOWN;
  }

  /** −1 for anything but a decimal or hexadecimal number. */
  private static int plainNumber(String cell) {
    return cell.startsWith("0x") && HEX.matcher(cell).matches()
        ? Integer.parseInt(cell.substring(2), 16)
        : CsvTable.digits(cell);
  }
}
