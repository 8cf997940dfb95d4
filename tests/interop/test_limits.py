"""Hostile and huge input under a cap on memory and processor time: it is refused or shed, and the program says so."""

import json
import os
import resource
import struct
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

MEMORY = 512 << 20
SECONDS = 20
GSDML = Path(__file__).resolve().parents[1].joinpath("data/example.xml").read_text()


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))


def tcp(client, port, flags, data=b"", number=0, from_server=False):
    ends = [(0x0A000000 + client, 40000), (0xC0000202, port)][::-1 if from_server else 1]
    return (b"\x02\0\0\0\0\x02\x02\0\0\0\0\x01\x08\x00"
            + struct.pack(">BBHHHBBHII", 0x45, 0, 40 + len(data), 0, 0x4000, 64, 6, 0, ends[0][0], ends[1][0])
            + struct.pack(">HHIIBBHHH", ends[0][1], ends[1][1], number, 0, 0x50, flags, 65535, 0, 0) + data)


class Limits(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_capped(self, *arguments):
        return subprocess.run([os.environ["BUSPROOF"], *arguments], capture_output=True, text=True, preexec_fn=capped)

    def analysed(self, frames):
        with open(self.folder / "many.pcap", "wb") as file:
            file.write(struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 1))
            for index, frame in enumerate(frames):
                file.write(struct.pack("<IIII", 1700000000 + index // 10000, index % 10000 * 100, len(frame), len(frame)) + frame)
        done = self.run_capped("analyze", file.name, "--json")
        self.assertIn(done.returncode, (0, 1), done.stderr)
        return json.loads(done.stdout)

    def assert_shed(self, result):
        self.assertIn("capture.limit", [finding["code"] for finding in result["findings"]])

    def assert_refused(self, command, name, content, cause):
        path = self.folder / name
        if content is not None:
            path.write_text(content)
        done = self.run_capped(*command.split(), path, *(["--output", self.folder / "new.json"] if "import" in command else []))
        self.assertEqual(done.returncode, 2, done.stderr)
        self.assertIn(name, done.stderr)
        self.assertIn(cause, done.stderr)

    def test_million_half_open_connections(self):
        for port in (80, 2404):
            self.assertEqual(self.analysed(tcp(client, port, 0x02) for client in range(1_000_000))["packets"], 1_000_000)

    def test_channels(self):
        self.assert_shed(self.analysed(tcp(client, 2404, 0x18, b"\x68\x04\x43\0\0\0" * 4) for client in range(300_000)))

    def test_points(self):
        def frame(index):
            body = struct.pack("<HHBBBBH", index % 32768 * 2, 0, 1, 0x80 | 100, 3, 0, 1) + (1 + 100 * index).to_bytes(3, "little") + bytes(100)
            return tcp(1, 2404, 0x18, bytes([0x68, len(body)]) + body, 115 * index, from_server=True)
        result = self.analysed(map(frame, range(20_000)))
        self.assert_shed(result)
        self.assertEqual(len(result["points"]), 500_000)

    def test_holes_that_never_fill(self):
        frames = (tcp(index % 1000, 2404, 0x18, b"\x68\x04\x43\0\0\0" * 240, 1500 * (index // 1000)) for index in range(60_000))
        self.assertEqual(len(self.analysed(frames)["channels"]), 1000)

    def test_ever_new_fieldbus_senders(self):
        for body in (b"\x88\x92\x80\x01" + bytes(42) + b"\x35\0",
                     b"\x88\xa4\x1a\x10\x0c\0\0\0\1\0\x0e\0\0\0" + bytes(34),
                     b"\x08\x06" + bytes(40) + b"\0\1\xa0\x2e\x88\xfb"):
            with self.subTest(body[:2].hex()):
                frames = (b"\xff" * 6 + (index << 1).to_bytes(6, "big") + body for index in range(500_000))
                self.assertEqual(self.analysed(frames)["packets"], 500_000)

    def test_archives_that_swell(self):
        for command, name, member in (("gsd check", "swollen.zip", "GSDML-V2.35-a.xml"), ("form import", "swollen.xlsx", "xl/worksheets/sheet1.xml")):
            with zipfile.ZipFile(self.folder / name, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
                with archive.open(member, "w") as entry:
                    for _ in range(600):
                        entry.write(b" " * (1 << 20))
            self.assert_refused(command, name, None, "128 MiB")

    def test_files_too_large(self):
        for command, name in (("gsd check", "a.xml"), ("fsoe esi", "b.xml"), ("form check", "a.json"), ("modbus map", "b.json"), ("form import", "a.csv")):
            with open(self.folder / name, "wb") as file:
                file.truncate(1 << 30)
            self.assert_refused(command, name, None, "MiB")

    def test_nesting_and_entities(self):
        self.assert_refused("gsd check", "deep.xml", GSDML.replace("<ProfileBody>", "<ProfileBody>" + "<a>" * 1_000_000), "64")
        entities = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(12))
        self.assert_refused("fsoe esi", "laughs.xml", f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]><EtherCATInfo>&e12;</EtherCATInfo>', "entities")
        self.assert_refused("form check", "deep.json", "[" * 1_000_000, "nested")

    def test_tables(self):
        self.assert_refused("form import", "long.csv", "Address,Name\n" + "1,a\n" * 5_000_000, "rows")
        self.assert_refused("form import", "wide.csv", "a," * 10_000_000, "columns")
        self.assert_refused("form import", "full.csv", ("a," * 200 + "\n") * 150_000, "cells")
