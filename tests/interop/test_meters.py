"""Our Modbus client against pymodbus, our simulator against mbpoll, and the gateway from pymodbus to Scapy."""

import contextlib
import csv
import os
import re
import socket
import struct
import subprocess
import sys
import tempfile
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from busproof_program import busproof
from iec104_peer import asdu, connect

MAP = """Name;Table;Address;Type;Order;Scale;Unit
Energy;holding;10;u32;CDAB;0,1;kWh
Tiny;holding;120;f32;ABCD;;
Wide;input;196;i64;DCBA;;
Door;coil;3;;;;
Key;discrete;4;;;;
"""


def run(*arguments):
    return subprocess.run([os.environ["BUSPROOF"], *arguments], capture_output=True, text=True, check=False, timeout=60)


class Meters(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def start(self, *command):
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def start_ours(self, *arguments):
        process = self.start(os.environ["BUSPROOF"], *arguments, "--duration", "100")
        return re.search(r"  (\S+)  listening", process.stdout.readline())[1]

    def wait_until(self, is_ready):
        deadline = time.monotonic() + 30
        while not is_ready():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.05)

    def terminals(self):
        ends = self.folder / "client", self.folder / "server"
        self.start("socat", *(f"pty,raw,echo=0,link={end}" for end in ends))
        self.wait_until(lambda: all(end.exists() for end in ends))
        return ends

    def start_pymodbus(self, is_serial=False):
        if is_serial:
            client, where = self.terminals()
            address = f"{client}:19200:8N2"
        else:
            with socket.create_server(("127.0.0.1", 0)) as free:
                where = free.getsockname()[1]
            address = f"127.0.0.1:{where}"
        process = self.start(sys.executable, Path(__file__).with_name("modbus_server.py"), str(where))
        self.wait_until(lambda: run("modbus", "poll", address, "--timeout", "0.2", "--retries", "0").returncode == 0)
        return process, address

    def test_client_reads_pymodbus(self):
        (self.folder / "map.csv").write_text(MAP)
        for is_serial in (False, True):
            with self.subTest(is_serial=is_serial):
                _, address = self.start_pymodbus(is_serial)
                result = busproof("modbus", "poll", address, "--count", "2", "--period", "0.05")
                self.assertEqual([(one["address"], one["raw"], one["value"]) for one in result["values"]], [(n, n, n) for n in range(42)])
                self.assertEqual((result["values"][0]["name"], result["channels"][0]["counters"]["responses"], result["findings"]), ("Ua", 2, []))
                values = busproof("modbus", "poll", address, "--map", self.folder / "map.csv", "--unit", "7")["values"]
                wide = struct.unpack("<q", struct.pack(">4H", 196, 197, 198, 199))[0]
                for one, expected in zip(values, [72090.6, struct.unpack(">f", struct.pack(">2H", 120, 121))[0], wide, 1, 0], strict=True):
                    self.assertLessEqual(abs(one["value"] - expected), abs(expected) * 1e-7, one)
                self.assertEqual([one["unit_id"] for one in busproof("modbus", "scan", address, "--unit", "1..8")["units"]], [1, 7])

    def test_nothing_read_names_the_device_and_the_cause(self):
        process, address = self.start_pymodbus()
        (self.folder / "wrong.csv").write_text("Name,Table,Address,Type\nFar,input,5000,u16\n")
        wrong = run("modbus", "poll", address, "--map", self.folder / "wrong.csv", "--json")
        process.kill()
        process.wait()
        for done, cause in ((wrong, "exception 2"), (run("modbus", "poll", address, "--json"), "Connection refused")):
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertRegex(done.stderr, rf"^busproof: {address} unit 1: .*{cause}.*\n$")
        self.assertIn("No such file", run("modbus", "poll", self.folder / "none").stderr)
        self.assertIn("--confirm", run("modbus", "set-time", address).stderr)

    def test_frames_of_the_document(self):
        clock = bytes.fromhex("06 1A 08 27 0A BA 00 0A")
        script = [("01 04 00 07 00 01", bytes.fromhex("01 04 02 00 2A")), ("01 04 00 1E 00 04", b"\1\4\x08" + bytes(8)),
                  ("01 04 00 1E 00 04", b"\1\4\x08" + bytes(8)),
                  ("01 10 00 1E 00 04 08 06 1A 08 27 0A BA 00 0A", bytes.fromhex("01 10 00 1E 00 04")), ("01 04 00 1E 00 04", b"\1\4\x08" + clock)]

        def serve():
            with listener.accept()[0] as connection, connection.makefile("rb") as stream:
                for request, answer in script:
                    head = stream.read(6)
                    self.assertEqual(stream.read(head[5]).hex(" ").upper(), request)
                    connection.sendall(head[:4] + struct.pack(">H", len(answer)) + answer)
                stream.read()

        (self.folder / "moved.csv").write_text("Name,Table,Address,Type\nI0,input,7,u16\nclock,input,0x1E,aet_clock\n")
        with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor() as pool:
            listener.settimeout(20)
            served = pool.submit(serve)
            result = busproof("modbus", "poll", f"127.0.0.1:{listener.getsockname()[1]}", "--map", self.folder / "moved.csv", "--count", "1",
                              "--do", "set-time 2010-10-26T08:39:01.562 weekday=5 confirm=clock")
            served.result()
        self.assertEqual((result["values"][0]["raw"], result["meters"][0]["clock"], result["findings"]), (42, "2010-10-26T08:39:01.562", []))

    def test_mbpoll_reads_the_simulator(self):
        client, server = self.terminals()
        self.start_ours("modbus", "serve", "--listen", f"{server}:19200:8N2", "--do", "set I0 42")
        port = self.start_ours("modbus", "serve", "--listen", "0", "--do", "set I0 42").split(":")[1]
        for where in (["-m", "tcp", "-p", port, "127.0.0.1"], ["-m", "rtu", "-b", "19200", "-P", "none", "-s", "2", client]):
            def poll(*options, where=where):
                return subprocess.run(["mbpoll", "-1", "-0", "-r", "0", *options, *where], capture_output=True, text=True, check=False)

            registers = [int(value) for value in re.findall(r"^\[\d+\]:\s+(\d+)", poll("-t", "3", "-c", "42").stdout, re.M)]
            self.assertEqual((len(registers), registers[7], registers[41]), (42, 42, time.gmtime().tm_year % 100))
            self.assertAlmostEqual(registers[0], 5000, delta=100)
            self.assertIn("Illegal data value", poll("-t", "3", "-c", "101").stderr)
            self.assertIn("Illegal data address", poll("-t", "3", "-c", "43").stderr)
            self.assertIn("Illegal function", poll("-t", "4").stderr)

    def test_history_and_clock_with_the_simulator(self):
        address = self.start_ours("modbus", "serve", "--listen", "0", "--do", "drift 90", "--do", "set Ua 5000", "--do", "wiring reversed")
        project, table = self.folder / "plant.busproof", self.folder / "history.csv"
        result = busproof("modbus", "poll", address, "--map", "simulator", "--count", "3", "--period", "0.02", "--project", project)
        self.assertAlmostEqual(result["meters"][0]["drift_s"], 90, delta=1)
        self.assertEqual([finding["code"] for finding in result["findings"]], ["meter.reversed_power"])
        self.assertEqual(run("history", "--project", project, "--name", "ua", "--output", table).returncode, 0)
        with table.open(encoding="utf-8-sig") as rows:
            self.assertEqual([(row["Name"], row["Value"], row["Unit"]) for row in csv.DictReader(rows)], [("Ua", "230", "V")])
        self.assertAlmostEqual(busproof("modbus", "set-time", address, "--confirm")["meters"][0]["drift_s"], 0, delta=1)

    def test_gateway_from_pymodbus_to_scapy(self):
        server, address = self.start_pymodbus()
        form, device_map = self.folder / "form.json", self.folder / "map.json"
        busproof("form", "new", "--preset", "example", "--output", form)
        busproof("modbus", "map", "aet", "--set", "Ib.scale=0.5", "--set", "Ib.signal=88/2052", "--output", device_map)
        listening = self.start_ours("iec104", "outstation", "--form", form, "--listen", "0", "--modbus", address, "--map", device_map,
                                    "--period", "0.2", "--do", "diagnostic 1540")
        with contextlib.closing(connect(int(listening.split(":")[1]))) as link:
            def next_value(wanted):
                while True:
                    for one in link.receive().io:
                        if one.information_object_address == wanted:
                            return one

            link.send(asdu(102, 5, 2052, station=88))
            value = next_value(2052)
            value = next_value(2052) if value.iv else value
            self.assertEqual((value.scaled_value, value.iv, value.nt), (2.5, 0, 0))
            server.kill()
            value = next_value(2052)
            # If the first poll ends after STARTDT, its value comes twice: spontaneously, and as the read's answer.
            value = value if value.nt else next_value(2052)
            self.assertEqual((value.scaled_value, value.iv, value.nt), (2.5, 0, 1))
            self.assertEqual(next_value(1540).spi_value, 1)
