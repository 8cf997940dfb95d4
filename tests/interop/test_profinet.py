"""PROFINET against tshark: our decoding of the corpus, and its reading of what we write and send."""

import os
import socket
import subprocess
import tempfile
import threading
import unittest
from pathlib import Path

from scapy.layers.inet import IP, UDP
from scapy.layers.l2 import Ether
from scapy.utils import wrpcap

from busproof_program import busproof
from test_tshark import tshark

# tshark 4.0 names an iParameter alarm, but warns that it leaves the item undecoded.
COMPLAINTS = "_ws.malformed || _ws.expert.severity >= warning && !(pn_io.user_structure_identifier == 0x8201)"
CHECKSUMS = ["-o", "ip.check_checksum:TRUE", "-o", "udp.check_checksum:TRUE"]
FIELDS = {
    "profinet.frame_id": ("pn_rt", "pn_rt.frame_id"),
    "profinet.cycle_counter": ("pn_rt", "pn_rt.cycle_counter"),
    "profinet.data_status": ("pn_rt", "pn_rt.ds"),
    "profinet.service": ("pn_dcp", "pn_dcp.service_id"),
    "profinet.name": ("pn_dcp", "pn_dcp.suboption_device_nameofstation"),
    "profinet.ip": ("pn_dcp", "pn_dcp.suboption_ip_ip"),
    "profinet.alarm_type": ("pn_rt", "pn_io.alarm_type"),
    "profinet.slot": ("pn_rt && pn_io.alarm_type", "pn_io.slot_nr"),
    "profinet_rpc.operation": ("dcerpc.dg_if_id in {dea00001-6c97-11d1-8271-00a02442df7d,dea00002-6c97-11d1-8271-00a02442df7d}", "dcerpc.opnum"),
    "relation.frame_id": ("dcerpc.opnum == 0", "pn_io.frame_id"),
    "input.offset": ("dcerpc.opnum == 0", "pn_io.io_data_object.frame_offset"),
    "record.index": ("dcerpc.opnum in {2,3,5}", "pn_io.index"),
    "submodule.ident": ("dcerpc.opnum == 0 && dcerpc.pkt_type == 0", "pn_io.submodule_ident_number"),
}


def ours_of(capture):
    found = {}

    def walk(field, parent):
        found.setdefault(f"{parent}.{field['key']}", []).append(field.get("value", field.get("text")))
        for child in field.get("fields", []):
            walk(child, field["key"])

    for packet in busproof("traffic", capture, "--fields")["packets"]:
        for layer in packet["fields"]:
            walk(layer, "")
    return found


def theirs_of(capture, condition, name):
    words = tshark(capture, "-Y", condition, "-T", "fields", "-e", name).replace(",", "\n").split()
    return [int(word, 0) if word.isdigit() or word.startswith("0x") else word for word in words]


class ProfinetAgrees(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def compare(self, capture):
        ours = ours_of(capture)
        compared = 0
        for our_name, (condition, name) in FIELDS.items():
            theirs = [value for value in theirs_of(capture, condition, name) if (name, value) != ("pn_io.index", 0xE040)]
            mine = [value for value in ours.get(our_name, []) if value != ""]
            if our_name == "relation.frame_id":  # tshark repeats them in a summary of its own.
                mine, theirs = set(mine), set(theirs) - {0}
            elif our_name in ("submodule.ident", "input.offset"):  # We list these in an order of our own.
                mine, theirs = sorted(mine + (ours["output.offset"] if our_name == "input.offset" else [])), sorted(theirs)
            self.assertEqual(mine, theirs, (capture.name, our_name))
            compared += len(theirs)
        return compared

    @unittest.skipUnless(os.environ.get("BUSPROOF_CORPUS"), "BUSPROOF_CORPUS is not set")
    def test_corpus(self):
        merged = self.folder / "all.pcapng"
        captures = sorted(Path(os.environ["BUSPROOF_CORPUS"], "profinet").glob("pn-*"))
        subprocess.run(["mergecap", "-a", "-w", merged, *captures], check=True)
        compared = self.compare(merged)
        print(f"{compared} values compared")
        self.assertGreater(compared, 1000)
        for capture in captures:
            result = busproof("analyze", capture)
            self.assertEqual([one for one in result["findings"] if not one["code"].startswith(("profinet.", "link."))], [])
            self.assertLessEqual({channel["protocol"] for channel in result["channels"]}, {"profinet"})

    def test_tshark_reads_our_simulations(self):
        for name, *story in (("a", "profisafe", "--fault", "corrupt"), ("b", "profisafe", "--crc", "32"), ("c", "ipar")):
            busproof("simulate", *story, "--output", self.folder / name)
            self.assertEqual(tshark(self.folder / name, *CHECKSUMS, "-Y", COMPLAINTS), "")
        self.compare(self.folder / "a")
        self.assertEqual(theirs_of(self.folder / "c", "pn_rt", "pn_io.user_structure_identifier"), [0x8201, 0x8201])

    def test_tshark_reads_our_requests(self):
        program = os.environ["BUSPROOF"]
        (self.folder / "block").write_bytes(bytes(range(250)) * 20)
        device = self.enterContext(subprocess.Popen(
            [program, "ipar", "device", "--listen", "0", "--duration", "60", "--block", self.folder / "block"],
            stdout=subprocess.PIPE, text=True))
        self.addCleanup(device.terminate)
        served = ("127.0.0.1", int(device.stdout.readline().split()[2].split(":")[1]))
        relay = self.enterContext(socket.socket(socket.AF_INET, socket.SOCK_DGRAM))
        relay.bind(("127.0.0.1", 0))
        relay.settimeout(30)
        packets = []

        def carry():
            client = None
            while (arrived := relay.recvfrom(2000))[0]:
                octets, sender = arrived
                client = client if sender == served else sender
                ends = ["192.0.2.1", "192.0.2.2"][::-1 if sender == served else 1]
                packets.append(Ether(src="02:00:00:00:00:01", dst="02:00:00:00:00:02") / IP(src=ends[0], dst=ends[1])
                               / UDP(sport=34964, dport=34964) / octets)
                relay.sendto(octets, client if sender == served else served)

        thread = threading.Thread(target=carry)
        thread.start()
        target = ["--project", self.folder / "p.busproof", "--host", f"127.0.0.1:{relay.getsockname()[1]}",
                  "--vendor", "1", "--device", "2", "--slot", "1", "--index", "50"]
        busproof("ipar", "backup", "--address", "10", *target)
        busproof("ipar", "restore", "--version", "1", "--confirm", "BUSPROOF-SIM", *target)
        relay.sendto(b"", relay.getsockname())
        thread.join()
        capture = self.folder / "relayed.pcap"
        wrpcap(str(capture), packets)
        self.assertEqual(tshark(capture, "-Y", COMPLAINTS), "")
        self.assertEqual(set(theirs_of(capture, "dcerpc",  "dcerpc.opnum")), {0, 1, 2, 3, 5})
        self.assertIn("BUSPROOF-SIM", theirs_of(capture, "dcerpc",  "pn_io.order_id"))
