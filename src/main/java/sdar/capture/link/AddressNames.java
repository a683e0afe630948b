package sdar.capture.link;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import sdar.capture.file.FrameBytes;

/** Writes addresses as Wireshark does, and remembers them, as a few recur in every frame. */
final class AddressNames {
  private static final int MOST_REMEMBERED = 1 << 15;

  private final Map<Address, String> names = new HashMap<>();

  private record Address(int bytes, long high, long low) {}

  static long macAddress(FrameBytes bytes, int at) {
    return (long) bytes.u16be(at) << 32 | Integer.toUnsignedLong(bytes.i32be(at + 2));
  }

  /** Whether a MAC address is a broadcast or multicast one. */
  static boolean isGroup(long macAddress) {
    return (macAddress >> 40 & 1) != 0;
  }

  String ofMac(long macAddress) {
    return name(new Address(6, 0, macAddress), AddressNames::mac);
  }

  /** The name of an IPv4 or IPv6 address, or nothing if the bytes are not all of one. */
  String ofIp(FrameBytes address) {
    if (address.has(16)) {
      return name(new Address(16, i64(address, 0), i64(address, 8)), AddressNames::ipv6);
    }
    return address.length() == 4 && address.isWhole()
        ? name(new Address(4, 0, address.i32be(0)), AddressNames::ipv4)
        : "";
  }

  private String name(Address address, Function<Address, String> format) {
    if (names.size() > MOST_REMEMBERED) {
      names.clear();
    }
    return names.computeIfAbsent(address, format);
  }

  private static long i64(FrameBytes bytes, int at) {
    return (long) bytes.i32be(at) << 32 | Integer.toUnsignedLong(bytes.i32be(at + 4));
  }

  private static String mac(Address address) {
    StringJoiner name = new StringJoiner(":");
    for (int shift = 40; shift >= 0; shift -= 8) {
      name.add(HexFormat.of().toHexDigits((byte) (address.low() >> shift)));
    }
    return name.toString();
  }

  private static String ipv4(Address address) {
    StringJoiner name = new StringJoiner(".");
    for (int shift = 24; shift >= 0; shift -= 8) {
      name.add(Long.toString(address.low() >> shift & 0xff));
    }
    return name.toString();
  }

  /** The longest run of two or more zero groups becomes {@code ::}. */
  private static String ipv6(Address address) {
    StringJoiner groups = new StringJoiner(":", ":", ":");
    for (int group = 0; group < 8; group++) {
      long half = group < 4 ? address.high() : address.low();
      groups.add(Long.toHexString(half >> (48 - 16 * (group % 4)) & 0xffff));
    }
    String name = groups.toString();
    for (int zeros = 8; zeros >= 2 && !name.contains("::"); zeros--) {
      name = name.replaceFirst(":0".repeat(zeros) + ":", "::");
    }
    return name.replaceAll("^:(?!:)|(?<!:):$", "");
  }
}
