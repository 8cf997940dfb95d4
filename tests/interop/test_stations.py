"""Our live master and outstation against Scapy's, with tshark reading all that we send."""

import contextlib
import os
import re
import signal
import socket
import subprocess
import tempfile
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from busproof_program import busproof
from iec104_peer import FILE, TIME, Link, Outstation, asdu, connect

SIGNALS = """Address;Name;Types;Command address;Command types
100;Pump;1,30;5000;45
110;Breaker;3,31;5001;46
120;Tap;5,32;5002;47
130;Word;7,33;5003;51
200;Normal;9,34;5004;48
210;Scaled;11,35;5005;49
70000;Float;13,36;5006;50
900;Energy;15;;
"""


class Stations(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.frames, self.form = self.folder / "frames.pcapng", self.folder / "form.json"
        (self.folder / "signals.csv").write_text(SIGNALS)
        busproof("form", "new", "--preset", "standard", "--output", self.form)
        busproof("form", "import", self.folder / "signals.csv", "--form", self.form, "--output", self.form)

    def start_outstation(self, *arguments):
        command = [os.environ["BUSPROOF"], "iec104", "outstation", "--form", self.form, "--listen", "0",
                   "--duration", "120", "--do", "-", *arguments]
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process, int(re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())[1])

    def connect(self, port):
        link = connect(port)
        self.addCleanup(link.close)
        return link

    def run_master(self, *arguments, first_number=0):
        def serve():
            with contextlib.closing(Link(listener.accept()[0], first_number)) as link:
                peer = Outstation(link)
                with contextlib.suppress(EOFError, ConnectionError):
                    peer.serve()
                return peer.requests

        with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor() as pool:
            listener.settimeout(20)
            port, served = listener.getsockname()[1], pool.submit(serve)
            return busproof("iec104", "master", f"127.0.0.1:{port}", *arguments), served.result(), port

    def assert_tshark_is_content(self, port, i_frames):
        def packets(wanted):
            command = ["tshark", "-r", self.frames, "-d", f"tcp.port=={port},iec60870_104", "-o", "tcp.check_checksum:TRUE", "-Y", wanted]
            return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()

        self.assertEqual(packets("_ws.malformed or _ws.expert.severity >= warning"), [])
        self.assertEqual(len(packets("iec60870_asdu")), i_frames)

    def test_master(self):
        values = ["on", "off", "higher", "0.5", "-1234", "49.5", "258"]
        commands = [f"command 7 {value} type={first + place} confirm=1/7"
                    for first in (45, 58) for place, value in enumerate(values)]
        orders = [*commands, "command 8 on select-only type=45 confirm=1/8", "cancel 8", "command 8 on direct long type=45 confirm=1/8",
                  "read 200", "counters", "clock", "test", "reset confirm=1/0", "parameter 9 2.5 confirm=1/9",
                  "parameter 9 3 type=111 confirm=1/9", "parameter 9 0.25 type=110 confirm=1/9", "activate 9 confirm=1/9",
                  f"file 5 2 {self.folder / 'fetched'}"]
        result, requests, port = self.run_master("--frames", self.frames, *(word for order in orders for word in ("--do", order)))
        self.assertEqual(result["findings"], [])
        self.assertEqual({point["address"]: point["value"] for point in result["points"]},
                         {**{100 + number: number & 1 for number in range(8)}, 200: -1234, 900: 77, 70000: 29.5})
        self.assertEqual((self.folder / "fetched").read_bytes(), FILE)
        last = {request.type_id: request.io[0] for request in requests}
        self.assertEqual(set(last), {*range(45, 52), *range(58, 65), 100, 101, 102, 103, 105, 107, 110, 111, 112, 113, 122, 124})
        self.assertEqual((last[45].scs, last[45].qu, last[45].s_or_e, last[59].dcs, last[60].rcs), (1, 2, 0, 1, 2))
        self.assertEqual((last[61].normed_value, last[62].scaled_value, last[63].scaled_value), (0.5, -1234, 49.5))
        self.assertEqual([one.io[0].s_or_e for one in requests if one.type_id == 46], [1, 0])
        self.assert_tshark_is_content(port, result["channels"][0]["counters"]["i_frames"])

    def test_tolerant_master(self):
        result, _, _ = self.run_master("--tolerant", "--do", "read 200", first_number=1)
        self.assertEqual(len(result["points"]), 10)
        self.assertIn("station.deviation", [finding["code"] for finding in result["findings"]])

    def test_outstation(self):
        process, port = self.start_outstation("--frames", self.frames, "--do", "set Energy 77")
        link = self.connect(port)

        def expect(type_id, cause, negative=0):
            frame = link.receive()
            self.assertEqual((frame.type_id, frame.cot, frame.ack), (type_id, cause, negative))
            return frame.io[0]

        expect(70, 4)
        link.send(asdu(103, 6, 0, **TIME))
        expect(103, 7)
        for command, fields, feedback, cause, shown in (
                (45, {"scs": 1}, 30, 11, {"spi_value": 1}), (46, {"dcs": 2}, 31, 11, {"dpi_value": 2}),
                (47, {"rcs": 2}, 32, 11, {"value": 1}), (48, {"normed_value": 16384}, 34, 3, {"normed_value": 0.5}),
                (49, {"scaled_value": -1234}, 35, 3, {"scaled_value": -1234}), (50, {"scaled_value": 49.5}, 36, 3, {"scaled_value": 49.5})):
            address, select = 5000 + command - 45 + (command > 47), "s_or_e" if command < 48 else "action"
            for selects in (1, 0):
                link.send(asdu(command, 6, address, **fields, **{select: selects}))
                expect(command, 7)
            value = expect(feedback, cause)
            self.assertEqual({name: getattr(value, name) for name in shown}, shown)
            self.assertEqual((value.year, value.month, value.day_of_month, value.hours), (24, 7, 15, 12))
            expect(command, 10)
        link.send(asdu(100, 6, 0, qoi=20))
        expect(100, 7)
        self.assertEqual([expect(type_id, 20).iv for type_id in (1, 3, 5, 7, 9, 11, 13)], [0, 0, 0, 1, 0, 0, 0])
        expect(100, 10)
        link.send(asdu(101, 6, 0, rqt=5))
        expect(101, 7)
        self.assertEqual(expect(15, 37).counter_value, 77)
        expect(101, 10)
        for request, cause in ((asdu(58, 6, 5000), 44), (asdu(45, 3, 5000), 45), (asdu(45, 6, 5000, station=2), 46), (asdu(45, 6, 4999), 47)):
            link.send(request)
            expect(request.type_id, cause, 1)
        link.control("testfr_act")
        self.assertTrue(link.receive().testfr_con)
        link.acknowledge()
        link.control("stopdt_act")
        self.assertTrue(link.receive().stopdt_con)
        process.send_signal(signal.SIGINT)
        self.assertIn("Values served", process.stdout.read())
        self.assert_tshark_is_content(port, link.expected + link.next)

    def test_killing_the_outstation_loses_no_accepted_event(self):
        total, accepted, received = 6000, set(), []

        def feed(process, first):
            with contextlib.suppress(BrokenPipeError):
                os.write(process.stdin.fileno(), "".join(f"set Word {number}\n" for number in range(first, total + 1)).encode())

        def listen(process):
            accepted.update(int(found[1]) for line in process.stdout if (found := re.search(r"Word (\d+): accepted\n", line)))

        for frames_until_kill in (3, 20, 50, None):
            process, port = self.start_outstation("--queue", self.folder / "queue")
            link = self.connect(port)
            workers = [threading.Thread(target=feed, args=(process, max(accepted, default=0) + 1)), threading.Thread(target=listen, args=(process,))]
            for worker in workers:
                worker.start()
            while link.expected != frames_until_kill and total not in received[-30:]:
                frame = link.receive()
                received += [int.from_bytes(one.bsi.to_bytes(4, "big"), "little") for one in frame.io if frame.type_id == 33]
            process.kill()
            for worker in workers:
                worker.join()
            if frames_until_kill:
                self.assertLess(max(received), total, "the transfer was over before the kill")
        self.assertGreater(len(accepted), total - 10)
        self.assertEqual(list(dict.fromkeys(received)), list(range(1, total + 1)))

    def test_flood_and_garbage_cost_only_their_connections(self):
        process, port = self.start_outstation()
        link = self.connect(port)
        link.receive()
        with contextlib.ExitStack() as strangers:
            for number in range(600):
                stranger = strangers.enter_context(socket.create_connection(("127.0.0.1", port), 20))
                with contextlib.suppress(ConnectionError):
                    stranger.sendall((b"", b"\x68\x20", b"GET / HTTP/1.0\r\n" * 500)[number % 3])
            for master in (link, self.connect(port)):
                master.send(asdu(102, 5, 100))
                while master.receive().cot != 5:
                    pass
            peak = int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1])
        self.assertLess(peak, 100_000 if "ASAN_OPTIONS" not in os.environ else 1_000_000)
        process.send_signal(signal.SIGTERM)
        output = process.stdout.read()
        self.assertIn("station.refused", output)
        self.assertIn("station.closed", output)
