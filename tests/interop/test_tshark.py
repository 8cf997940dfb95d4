"""Our decoding against tshark's, field by field: on the corpus, on random frames and on our own demo."""

import csv
import json
import math
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from pymodbus.framer.socket_framer import ModbusSocketFramer

from busproof_program import busproof, decoded_fields, query_project
from scapy_traffic import IEC104_IO_WITH_IOA_CLASSES, write_every_type
from test_pymodbus import write_session

NOT_DECODED_BY_TSHARK = {17, 18, 19, 20, 38, 39, 40, 104, 106, 107, 113, *range(120, 128)}
FLAGS = ("bl", "sb", "nt", "iv")
HEADERS = {
    "apci.length": "iec60870_104.apdulen", "apci.ns": "iec60870_104.tx", "apci.nr": "iec60870_104.rx",
    **{f"header.{ours}": f"iec60870_asdu.{theirs}" for ours, theirs in {
        "type": "typeid", "sq": "sq", "count": "numix", "cause": "causetx", "negative": "nega", "test": "test",
        "originator": "oa", "common_address": "addr"}.items()},
}
OBJECTS = {ours: f"iec60870_asdu.{theirs}" for ours, theirs in {
    "object.address": "ioa", "SIQ.spi": "siq.spi", "DIQ.dpi": "diq.dpi", "QDS.ov": "qds.ov",
    **{f"{element}.{flag}": f"{element.lower()}.{flag}" for element in ("SIQ", "DIQ", "QDS") for flag in FLAGS},
    "VTI.position": "vti.v", "VTI.moving": "vti.t", "NVA.value": "normval", "SVA.value": "scalval",
    "F32.value": "float", "BSI.bits": "bitstring",
    **{f"BCR.{part}": f"bcr.{part}" for part in ("count", "sq", "cy", "ca", "iv")},
    "SCO.state": "sco.on", "DCO.state": "dco.on", "RCO.state": "rco.up", "QOS.ql": "qos.ql", "QOS.se": "qos.se",
    **{f"{element}.{part}": f"{element.lower()}.{part}" for element in ("SCO", "DCO", "RCO") for part in ("qu", "se")},
    "COI.cause": "coi_r", "COI.changed": "coi_i", "QOI.scope": "qoi", "QCC.request": "rqt", "QCC.freeze": "frz",
    "QRP.reset": "qrp", "QPM.kind": "qpm.kpa", "QPM.changed": "qpm.lpc", "QPM.unused": "qpm.pop",
    "CP24Time2a.ms": "cp24time.ms", "CP24Time2a.minute": "cp24time.min", "CP24Time2a.iv": "cp24time.iv",
    "CP56Time2a.minute": "cp56time.min", "CP56Time2a.weekday": "cp56time.dow",
    **{f"CP56Time2a.{part}": f"cp56time.{part}" for part in ("ms", "gen", "iv", "hour", "su", "day", "month", "year")},
}.items()}
MODBUS = {"modbus.transaction": "mbtcp.trans_id", "modbus.function": "modbus.func_code",
          "modbus.exception": "modbus.exception_code", "modbus.byte_count": "modbus.byte_cnt"}


def tshark(capture, *options):
    return subprocess.run(["tshark", "-n", "-r", capture, *options], capture_output=True, check=True, text=True).stdout


def tshark_fields(capture, names, options=()):
    selection = [word for name in names for word in ("-e", name)]
    reassembly = ["-o", "tcp.reassemble_out_of_order:TRUE"]
    packets = json.loads(tshark(capture, *reassembly, *options, "-T", "json", *selection))
    return {name: [int(text, 16) if text.startswith("0x") else float(text)
                   for packet in packets for text in packet["_source"]["layers"].get(name, [])] for name in names}


class TsharkAgrees(unittest.TestCase):
    def setUp(self):
        self.capture = Path(self.enterContext(tempfile.TemporaryDirectory()), "test.pcap")

    def compare(self, capture, names, options=()):
        """Returns how many values of each field were compared."""
        ours = decoded_fields(capture)
        theirs = tshark_fields(capture, list(names.values()), options)
        for our_name, their_name in names.items():
            values = ours.get(our_name, [])
            if our_name == "BSI.bits":  # tshark takes the first octet as the most significant.
                values = [int.from_bytes(value.to_bytes(4, "little"), "big") for value in values]
            self.assertEqual(len(values), len(theirs[their_name]), our_name)
            for value, expected in zip(values, theirs[their_name]):
                # tshark prints six digits of a float.
                tolerance = 1e-5 if our_name in ("F32.value", "NVA.value") else 0
                self.assertTrue(math.isclose(value, expected, rel_tol=tolerance), (our_name, value, expected))
        return {name: len(ours.get(name, [])) for name in names}

    def compare_modbus_results(self, capture, options=()):
        """The pairing: which address each value read belongs to, and how long each answer took."""
        theirs = tshark_fields(capture, ["modbus.regnum16", "modbus.regval_uint16"],
                               [*options, "-Y", "modbus.request_frame && modbus.func_code == 3"])
        history = query_project(capture, "SELECT address, value FROM value_history WHERE area = 3")
        read = set(zip(theirs["modbus.regnum16"], theirs["modbus.regval_uint16"]))
        self.assertLessEqual(read, set(history))
        ours_read = query_project(capture, "SELECT address, value FROM value_history WHERE type = 3")
        self.assertLessEqual(set(ours_read), read)
        # tshark does not time exceptions.
        times = tshark_fields(capture, ["modbus.response_time"], options)["modbus.response_time"]
        exceptions = tshark_fields(capture, ["frame.number"], [*options, "-Y", "modbus.exception_code"])["frame.number"]
        ours = query_project(capture, "SELECT packet, duration_s FROM response_times ORDER BY packet")
        self.assertEqual([time for packet, time in ours if packet not in exceptions], times)

    def test_random_frames_of_every_type(self):
        write_every_type(self.capture, sorted(set(IEC104_IO_WITH_IOA_CLASSES) - NOT_DECODED_BY_TSHARK))
        self.assertGreaterEqual(min(self.compare(self.capture, HEADERS | OBJECTS).values()), 20)

    def test_modbus_functions(self):
        write_session(self.capture, ModbusSocketFramer, 502)
        self.compare(self.capture, {name: MODBUS[name] for name in ("modbus.transaction", "modbus.function")})

    def test_tshark_reads_our_demo(self):
        busproof("demo", "--capture", self.capture)
        options = ["-d", "tcp.port==4001,mbrtu", "-o", "mbrtu.tcp.port:4001", "-o", "mbrtu.crc_verification:TRUE",
                   "-o", "ip.check_checksum:TRUE", "-o", "tcp.check_checksum:TRUE"]
        complaints = "_ws.malformed || _ws.expert.severity >= warning && tcp.flags.reset == 0"
        self.assertEqual(tshark(self.capture, *options, "-Y", complaints), "")
        self.assertGreater(self.compare(self.capture, HEADERS | OBJECTS | MODBUS, options)["F32.value"], 1000)

    @unittest.skipUnless(os.environ.get("BUSPROOF_CORPUS"), "BUSPROOF_CORPUS is not set")
    def test_corpus(self):
        corpus = Path(os.environ["BUSPROOF_CORPUS"])
        compared = 0
        for row in csv.DictReader((corpus / "expected-captures.tsv").read_text().splitlines(), delimiter="\t"):
            capture = corpus / row["file"]
            options = [] if row["extra_tshark_options"] == "-" else row["extra_tshark_options"].split()
            with self.subTest(row["file"]):
                if row["I"] != "-":
                    types = {int(part.split(":")[0]) for part in row["asdus_per_type"].split()}
                    names = HEADERS if types & NOT_DECODED_BY_TSHARK else HEADERS | OBJECTS
                    compared += sum(self.compare(capture, names, options).values())
                elif row["modbus_requests"] != "-":
                    compared += sum(self.compare(capture, MODBUS, options).values())
                    self.compare_modbus_results(capture, options)
        print(f"{compared} values compared")
        self.assertGreater(compared, 10_000)
