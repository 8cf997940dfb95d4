"""Our decoding against Scapy's, for the types that tshark shows only as raw octets."""

import tempfile
import unittest
from pathlib import Path

from busproof_program import busproof, decoded_fields
from scapy_traffic import IEC104_IO_WITH_IOA_CLASSES, write_every_type

QUALITY = {name: name for name in ("iv", "nt", "sb", "bl", "ei")}
PHASES = ("l1", "l2", "l3")
EVENT = {"SEP.state": "es", "CP16Time2a.ms": "elapsed_sec_milli", **{f"SEP.{k}": v for k, v in QUALITY.items()}}
PROTECTION = {f"QDP.{k}": v for k, v in QUALITY.items()}
STARTS = {"SPE.general": "gs", "SPE.earth": "sie", "SPE.reverse": "srd", "CP16Time2a.ms": "prot_act_sec_milli",
          **{f"SPE.{p}": f"s{p}" for p in PHASES}, **PROTECTION}
OUTPUTS = {"OCI.general": "gc", "CP16Time2a.ms": "prot_cmd_sec_milli",
           **{f"OCI.{p}": f"c{p}" for p in PHASES}, **PROTECTION}
TIME = {"CP56Time2a.ms": "sec_milli", "CP56Time2a.day": "day_of_month", "CP56Time2a.year": "year"}
FILE = {"NOF.file": "file_name"}
SECTION = {"NOS.section": "section_name", **FILE}

# Scapy numbers the bits of SCD (type 20) differently from lib60870, which we follow.
# It also reads LOF with the most significant octet first, unlike every other number of the protocol.
OURS_AND_SCAPYS = {
    17: EVENT, 18: STARTS, 19: OUTPUTS, 20: {"QDS.ov": "ov", "QDS.iv": "iv"},
    38: EVENT | TIME, 39: STARTS | TIME, 40: OUTPUTS | TIME,
    104: {"FBP.pattern": "fbp"}, 106: {"CP16Time2a.ms": "sec_milli"}, 107: {"TSC.counter": "tsc"} | TIME,
    113: {"QPA.activate": "qpa"},
    120: FILE | {"FRQ.refused": "fr_ack"},
    121: SECTION | {"SRQ.not_ready": "section_load_state"},
    122: SECTION | {"SCQ.action": "select_call", "SCQ.error": "errors"},
    123: SECTION | {"LSQ.end": "lsq", "CHS.checksum": "checksum"},
    124: SECTION | {"AFQ.verdict": "ack_file_or_sec", "AFQ.error": "errors"},
    125: SECTION | {"LOS.length": "segment_length"},
    126: FILE | TIME | {"SOF.status": "status", "SOF.last": "lfd", "SOF.directory": "for_", "SOF.active": "fa"},
    127: FILE,
}


class ScapyAgrees(unittest.TestCase):
    def setUp(self):
        self.capture = Path(self.enterContext(tempfile.TemporaryDirectory()), "scapy.pcap")

    def test_every_type_has_the_same_size(self):
        write_every_type(self.capture, list(IEC104_IO_WITH_IOA_CLASSES))
        channel = busproof("analyze", self.capture)["channels"][0]
        self.assertEqual(channel["b"], "[2001:db8::2]:2404")
        self.assertEqual(channel["counters"]["malformed"], 0)
        self.assertEqual(list(channel["counters"]["types"].values()), [20] * 67)

    def test_fields(self):
        for type_id, names in OURS_AND_SCAPYS.items():
            objects = write_every_type(self.capture, [type_id])
            ours = decoded_fields(self.capture)
            for our_name, scapy_name in names.items():
                with self.subTest(type=type_id, field=our_name):
                    self.assertEqual(ours[our_name], [getattr(one, scapy_name) for _, one in objects])
