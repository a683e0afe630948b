// Makes a small capture with the pcap helper of ns-3.37: two stations and an access point, which sends to
// both and relays their broadcasts. The capture is the access point's.
//
//   g++ -std=c++17 pcap-cell.cc -o pcap-cell -lns3-core -lns3-network -lns3-mobility -lns3-wifi
//   ./pcap-cell --standard=n --link=radiotap --name=n-radiotap && gzip -9n n-radiotap.pcap
//
// Each station offers 30 packets of 200 bytes as voice, and one broadcast of 100 bytes. The access
// point offers each station 40 packets of 600 bytes as best effort, in bursts of 10. An MSDU is 8
// bytes longer than its packet. Each station loses a tenth of what it hears, so the capture has retries.
#include "ns3/core-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"
#include "ns3/wifi-module.h"

using namespace ns3;

static void Send(Ptr<NetDevice> from, Address to, uint32_t bytes, uint8_t priority) {
  Ptr<Packet> packet = Create<Packet>(bytes);
  SocketPriorityTag tag;
  tag.SetPriority(priority);
  packet->AddPacketTag(tag);
  from->Send(packet, to, 0x88b5);
}

static void StartLosing(Ptr<NetDevice> device) {
  Ptr<RateErrorModel> errors = CreateObject<RateErrorModel>();
  errors->SetUnit(RateErrorModel::ERROR_UNIT_PACKET);
  errors->SetRate(0.1);
  DynamicCast<WifiNetDevice>(device)->GetPhy()->SetPostReceptionErrorModel(errors);
}

int main(int argc, char* argv[]) {
  std::string standard = "n", link = "radiotap", name = "cell";
  CommandLine flags;
  flags.AddValue("standard", "g, n, ac or ax", standard);
  flags.AddValue("link", "radiotap or bare", link);
  flags.AddValue("name", "the file's name, without .pcap", name);
  flags.Parse(argc, argv);

  std::map<std::string, std::pair<WifiStandard, std::string>> modes = {
      {"g", {WIFI_STANDARD_80211g, "ErpOfdmRate24Mbps"}},
      {"n", {WIFI_STANDARD_80211n, "HtMcs5"}},
      {"ac", {WIFI_STANDARD_80211ac, "VhtMcs4"}},
      {"ax", {WIFI_STANDARD_80211ax, "HeMcs6"}}};
  WifiHelper wifi;
  wifi.SetStandard(modes.at(standard).first);
  wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager", "DataMode",
                               StringValue(modes.at(standard).second));
  YansWifiPhyHelper phy;
  phy.SetChannel(YansWifiChannelHelper::Default().Create());

  NodeContainer stationNodes(2), apNode(1);
  WifiMacHelper mac;
  mac.SetType("ns3::StaWifiMac");
  NetDeviceContainer stations = wifi.Install(phy, mac, stationNodes);
  mac.SetType("ns3::ApWifiMac");
  Ptr<NetDevice> ap = wifi.Install(phy, mac, apNode).Get(0);
  MobilityHelper().InstallAll();

  for (uint32_t i = 0; i < 2; i++) {
    Ptr<NetDevice> station = stations.Get(i);
    Simulator::Schedule(MilliSeconds(520), &StartLosing, station);
    Simulator::Schedule(MilliSeconds(450 + i), &Send, station, station->GetBroadcast(), 100, 0);
    for (int k = 0; k < 30; k++) {
      Simulator::Schedule(MilliSeconds(500 + 10 * k + 3 * i), &Send, station, ap->GetAddress(), 200, 6);
    }
    for (int k = 0; k < 40; k++) {
      Simulator::Schedule(MilliSeconds(505 + 70 * (k / 10) + 2 * i), &Send, ap, station->GetAddress(), 600, 0);
    }
  }
  phy.SetPcapDataLinkType(link == "bare" ? WifiPhyHelper::DLT_IEEE802_11 : WifiPhyHelper::DLT_IEEE802_11_RADIO);
  phy.EnablePcap(name + ".pcap", ap, true, true);
  Simulator::Stop(Seconds(1));
  Simulator::Run();
  Simulator::Destroy();
}
