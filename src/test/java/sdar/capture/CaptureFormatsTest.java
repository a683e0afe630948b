package sdar.capture;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sdar.capture.Captures.BARE;
import static sdar.capture.Captures.ETHERNET;
import static sdar.capture.Captures.anInterface;
import static sdar.capture.Captures.block;
import static sdar.capture.Captures.packetBlock;
import static sdar.capture.Captures.packets;
import static sdar.capture.Captures.pcap;
import static sdar.capture.Captures.read;
import static sdar.capture.Captures.section;
import static sdar.capture.Captures.uplink;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sdar.capture.Captures.Reading;
import sdar.config.NodeTables;
import sdar.scenario.BadInputException;
import sdar.scenario.NodeTable;

/** The files around the frames: pcap, pcapng and gzip, whole and damaged. */
class CaptureFormatsTest {
  private static final String NODE = "02:00:00:00:00:0a ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "false, a1b2c3d4, 0, 1000007000",
    "true,  a1b2c3d4, 0, 1000007000",
    "false, a1b23c4d, 0, 1000000007",
    "true,  a1b23c4d, 0, 1000000007",
    "false, a1b2cd34, 8, 1000007000",
    "true,  a1b2cd34, 8, 1000007000"
  })
  void readsEveryKindOfPcapAndSortsItsTimes(
      boolean isBigEndian, String magic, int extraBytes, long laterNanos) {
    ByteOrder order = isBigEndian ? BIG_ENDIAN : LITTLE_ENDIAN;
    Bytes file = new Bytes(order).add(Captures.fileHeader(order, Long.parseLong(magic, 16), BARE));
    file.number(4, 3_000_000_001L, 10, 124, 124)
        .add(new byte[extraBytes])
        .add(uplink(1, false, 100));
    file.number(4, 3_000_000_000L, 3, 74, 74).add(new byte[extraBytes]).add(uplink(0, false, 50));
    NodeTable table = read(file.toArray()).table();
    assertThat(packets(table)).containsExactly(NODE + "0 50 BE -", NODE + laterNanos + " 100 BE -");
    assertThat(table.isFromPcap()).isTrue();
  }

  @Test
  void readsSectionsAndInterfacesEachWithItsOwnOrderClockAndLink() {
    byte[] wired = Bytes.of(Captures.AP, Captures.STATION, "88b5", 22);
    Reading reading =
        read(
            Bytes.of(
                section(LITTLE_ENDIAN),
                anInterface(LITTLE_ENDIAN, BARE, 9, 0),
                anInterface(LITTLE_ENDIAN, ETHERNET, 0x8a, 100),
                block(LITTLE_ENDIAN, 5, new Bytes().number(4, 0, 0, 0)),
                packetBlock(LITTLE_ENDIAN, 0, 100_000_000_001L, uplink(0, false, 11), 0),
                packetBlock(LITTLE_ENDIAN, 1, 512, wired, 0),
                packetBlock(LITTLE_ENDIAN, 0, 100_700_000_000L, uplink(1, false, 11), 1 << 24),
                block(LITTLE_ENDIAN, 3, new Bytes().number(4, 35).add(uplink(2, false, 11))),
                section(BIG_ENDIAN),
                anInterface(BIG_ENDIAN, BARE, 3, 0),
                packetBlock(BIG_ENDIAN, 0, 102_000, uplink(3, false, 13), 0),
                block(
                    BIG_ENDIAN,
                    2,
                    new Bytes(BIG_ENDIAN)
                        .number(2, 0, 7)
                        .number(4, 0, 103_000, 38, 38)
                        .add(uplink(4, false, 14)))));
    assertThat(packets(reading.table()))
        .containsExactly(
            NODE + "0 11 BE -",
            NODE + "499999999 30 BE -",
            NODE + "1999999999 13 BE -",
            NODE + "2999999999 14 BE -");
    assertThat(reading.summary()).contains("1 frame with a bad checksum and 1 frame with no time");
    assertThat(reading.warnings()).singleElement().asString().contains("from 3 interfaces");
  }

  @Test
  void aFileThatIsCutShortGivesItsWholeFramesAndAWarning() {
    byte[] pcapng =
        Bytes.of(
            section(LITTLE_ENDIAN),
            anInterface(LITTLE_ENDIAN, BARE, 6, 0),
            packetBlock(LITTLE_ENDIAN, 0, 1, uplink(0, false, 10), 0),
            packetBlock(LITTLE_ENDIAN, 0, 2, uplink(1, false, 20), 0));
    for (byte[] file : List.of(pcap(BARE, uplink(0, false, 10), uplink(1, false, 20)), pcapng)) {
      assertThat(read(file).warnings()).isEmpty();
      for (int missing = 1; missing < 60; missing++) {
        Reading reading = read(Arrays.copyOf(file, file.length - missing));
        assertThat(reading.sizes()).containsExactly(10);
        assertThat(reading.warnings())
            .singleElement()
            .asString()
            .contains("cut short after frame 1");
      }
    }
  }

  @Test
  void cutsAHugeOffloadedSegmentToTheLargestSize() {
    byte[] huge = Bytes.of(Captures.AP, Captures.STATION, "88b5", 200_000);
    assertThat(read(pcap(ETHERNET, huge, huge)).sizes()).containsExactly(65_535, 65_535);
  }

  @Test
  void stopsAtDamageWithAWarning() {
    for (byte[] tail : List.of(new byte[100], Bytes.of(100))) {
      Reading reading = read(Bytes.of(pcap(BARE, uplink(0, false, 10)), tail));
      assertThat(reading.sizes()).containsExactly(10);
      assertThat(reading.warnings()).singleElement().asString().contains("it is damaged");
    }
  }

  @Test
  void unpacksGzipInSeveralMembersOrCutShort() throws IOException {
    byte[] file =
        pcap(BARE, IntStream.range(0, 3000).mapToObj(n -> uplink(n, false, 900)).toList());
    byte[] packed =
        Bytes.of(
            gzip(Arrays.copyOf(file, 1000)), gzip(Arrays.copyOfRange(file, 1000, file.length)));
    List<String> warnings = new ArrayList<>();
    assertThat(arrivals(packed, warnings).count(0)).isEqualTo(3000);
    assertThat(warnings).isEmpty();
    assertThat(arrivals(Arrays.copyOf(packed, packed.length / 2), warnings).count(0))
        .isBetween(1000, 2000);
    assertThat(warnings).singleElement().asString().contains("cut short");
  }

  @Test
  void aClockThatWasNotYetSetNeitherStretchesTheRunNorGoesUnnoticed() {
    byte[] ack = Bytes.of("d400 0000", Captures.STATION);
    Bytes start = new Bytes().add(Captures.fileHeader(LITTLE_ENDIAN, 0xa1b2c3d4L, BARE));
    start
        .number(4, 5, 0, 10, 10)
        .add(ack)
        .number(4, 900_000_000, 0, 34, 34)
        .add(uplink(0, false, 10));
    assertThat(read(start.toArray()).table().max()).isZero();
    start.number(4, 900_086_400, 0, 34, 34).add(uplink(1, false, 10));
    assertThat(read(start.toArray()).warnings())
        .singleElement()
        .asString()
        .contains("no packet for 86400 s");
    start.number(4, 2_000_000_000, 0, 34, 34).add(uplink(2, false, 10));
    assertThatThrownBy(() -> read(start.toArray())).hasMessageContaining("clock must have jumped");
  }

  @Test
  void refusesACaptureWithNoPacketAndSaysWhatItHolds() {
    assertThatThrownBy(() -> read(pcap(BARE))).hasMessage("in.pcap: the capture holds no frame");
    assertThatThrownBy(() -> read(pcap(BARE, Bytes.of("d400 0000", Captures.STATION))))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("no packet to replay, only 1 control frame");
    assertThatThrownBy(() -> read(pcap(187, Bytes.of(20))))
        .hasMessageContaining("link type is 187");
  }

  @Test
  void refusesMoreAddressesThanACellHasNodes() {
    List<byte[]> frames =
        IntStream.rangeClosed(1, 10_001)
            .mapToObj(n -> Bytes.of(Captures.AP, "0400%08x".formatted(n), "88b5", 1))
            .toList();
    assertThatThrownBy(() -> read(pcap(ETHERNET, frames)))
        .hasMessageContaining("limit of 10000 nodes");
  }

  private NodeTable arrivals(byte[] content, List<String> warnings) throws IOException {
    return NodeTables.arrivals(
        Files.write(folder.resolve("in"), content), note -> {}, warnings::add);
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
