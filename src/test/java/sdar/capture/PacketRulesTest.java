package sdar.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static sdar.capture.Captures.AP;
import static sdar.capture.Captures.BARE;
import static sdar.capture.Captures.BROADCAST;
import static sdar.capture.Captures.OTHER;
import static sdar.capture.Captures.RADIOTAP;
import static sdar.capture.Captures.STATION;
import static sdar.capture.Captures.header;
import static sdar.capture.Captures.packets;
import static sdar.capture.Captures.pcap;
import static sdar.capture.Captures.read;
import static sdar.capture.Captures.uplink;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sdar.capture.Captures.Reading;

/** Which 802.11 frames are packets, whose they are, and what the summary says. */
class PacketRulesTest {
  @Test
  void keepsDataAndSaysWhatWasLeftOut() {
    Reading reading =
        read(
            pcap(
                BARE,
                Bytes.of(header("8000", BROADCAST, AP, 0, 0), 30),
                Bytes.of(header("8801", AP, STATION, 5, 0), "0600", 100),
                Bytes.of(header("8809", AP, STATION, 5, 0), "0600", 100),
                Bytes.of("d400 0000", STATION),
                header("4801", AP, STATION, 6, 0),
                Bytes.of(header("c801", AP, STATION, 7, 0), "0000"),
                header("6802", STATION, AP, 8, 0),
                Bytes.of(header("8802", OTHER, AP, 1, 0), "8400", 7935),
                Bytes.of(header("0802", BROADCAST, AP, 2, 0), 60),
                Bytes.of("e400 0000", BROADCAST, AP)));
    assertThat(packets(reading.table()))
        .containsExactly(
            "02:00:00:00:00:0a 1000000 100 VO 02:00:00:00:00:01",
            "02:00:00:00:00:01 7000000 7935 VI 02:00:00:00:00:0b",
            "02:00:00:00:00:01 8000000 60 BE -");
    assertThat(reading.table().accessPoints()).isOne();
    assertThat(reading.notes())
        .containsExactly(
            "kept 3 packets from 10 frames; left out 1 retry, 3 frames with no data, 2 control"
                + " frames and 1 management frame.",
            "found 2 stations and 1 access point; in 0.007 s, 02:00:00:00:00:01 sends 2 packets"
                + " (286/s, 9.14 Mb/s), 02:00:00:00:00:0a sends 1 packet (143/s, 0.114 Mb/s).",
            "the cell sends 1 group-addressed packet as unicast, with an ACK and retries; 1 packet"
                + " above 2304 bytes (A-MSDUs, jumbo frames or offloaded segments) in one frame each.",
            "the captured times follow queueing and backoff, so a replay at that speed understates"
                + " delay and collisions.");
  }

  @Test
  void severalAccessPointsComeLastAndAdHocNodesAreStations() {
    Reading reading =
        read(
            pcap(
                BARE,
                Bytes.of(header("0802", STATION, AP, 0, 0), 10),
                Bytes.of(header("0802", OTHER, "020000000002", 0, 0), 10),
                Bytes.of(header("0800", "0200000000dd", "0200000000cc", 0, 0), 10)));
    assertThat(reading.table().names())
        .map(name -> name.substring(15))
        .containsExactly("0a", "0b", "cc", "01", "02");
    assertThat(reading.table().accessPoints()).isEqualTo(2);
  }

  @Test
  void sequenceNumbersAreKeptApartByReceiverAndTid() {
    assertThat(
            read(pcap(
                    BARE,
                    Bytes.of(header("8802", STATION, AP, 9, 0), "0000", 1),
                    Bytes.of(header("880a", OTHER, AP, 9, 0), "0000", 2),
                    Bytes.of(header("880a", STATION, AP, 9, 0), "0300", 3),
                    Bytes.of(header("880a", STATION, AP, 9, 0), "0000", 4)))
                .sizes())
        .containsExactly(1, 2, 3);
  }

  @Test
  void aRetryMayComeLongAfterItsFirstAttemptAndAcrossTheWrap() {
    assertThat(
            read(pcap(
                    BARE,
                    uplink(4090, false, 10),
                    uplink(200, false, 20),
                    uplink(4091, true, 30),
                    uplink(4090, true, 40),
                    uplink(200, true, 50)))
                .sizes())
        .containsExactly(10, 20, 30);
  }

  @Test
  void aNumberIsNewAgainAfterItWrapsEvenIfOnlyRetriesAreHeard() {
    byte[] file =
        pcap(BARE, IntStream.range(0, 9000).mapToObj(n -> uplink(n % 4096, true, 10)).toList());
    assertThat(read(file).sizes()).hasSize(9000);
  }

  @Test
  void numbersStartAfreshWhenAStationAssociatesAgain() {
    assertThat(
            read(pcap(
                    BARE,
                    uplink(0, false, 10),
                    uplink(1, false, 20),
                    uplink(0, false, 30),
                    uplink(1, true, 40)))
                .sizes())
        .containsExactly(10, 20, 30, 40);
  }

  @Test
  void fragmentsMakeOnePacket() {
    Reading reading =
        read(
            pcap(
                BARE,
                Bytes.of(header("0805", AP, STATION, 3, 0), 256),
                Bytes.of(header("080d", AP, STATION, 3, 1), 256),
                Bytes.of(header("080d", AP, STATION, 3, 1), 256),
                Bytes.of(header("0801", AP, STATION, 3, 2), 88),
                uplink(4, false, 10)));
    assertThat(reading.sizes()).containsExactly(600, 10);
    assertThat(reading.summary())
        .contains("kept 2 packets from 5 frames; left out 1 retry.", "(2 merged)");
  }

  @Test
  void eachStationGetsTheRateOfMostOfItsBytesOrTheNearest() {
    String rate = "0000 0900 04000000";
    Reading reading =
        read(
            pcap(
                RADIOTAP,
                Bytes.of(rate, "0c", uplink(0, false, 50)),
                Bytes.of(rate, "0c", uplink(1, false, 50)),
                Bytes.of(rate, "60", header("0802", STATION, AP, 0, 0), 1000),
                Bytes.of(rate, "02", header("0802", BROADCAST, AP, 1, 0), 2000),
                Bytes.of(rate, "16", header("0801", AP, OTHER, 0, 0), 100)));
    assertThat(reading.summary())
        .endsWith("(for 1 station, the nearest on this PHY), use --phy 11g --data-rate 1x48,1x12");
  }

  @Test
  void warnsOfPacketsOnSeveralChannels() {
    String channel = "0000 0c00 08000000";
    byte[] file =
        pcap(
            RADIOTAP,
            Bytes.of(channel, "6c09 0000", uplink(0, false, 10)),
            Bytes.of(channel, "8509 0000", uplink(1, false, 10)));
    assertThat(read(file).warnings()).singleElement().asString().contains("2 channels", "== 2412");
  }
}
