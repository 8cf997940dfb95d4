"""Live capture and real bus nodes, between network namespaces that the test makes."""

import json
import os
import random
import shutil
import sqlite3
import subprocess
import tempfile
import time
import unittest
from contextlib import closing
from pathlib import Path

from busproof_program import busproof
from namespaces import LEFT, RIGHT, add_bus, inside, ip, two_buses
from test_tshark import tshark

BUSPROOF = os.environ["BUSPROOF"]
FLOOD = Path(BUSPROOF).with_name("busproof-bench-flood")


class Live(unittest.TestCase):
    def setUp(self):
        if not self.enterContext(two_buses()):
            self.skipTest("network namespaces may not be made here")
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.project = self.folder / "plant.busproof"

    def start(self, namespace, *command):
        process = self.enterContext(subprocess.Popen(inside(namespace, *command), stdout=subprocess.PIPE, text=True))
        self.addCleanup(process.kill)
        return process

    def monitor(self, *interfaces):
        process = self.start(RIGHT, BUSPROOF, "monitor", "--interface", *interfaces, "--project", self.project, "--duration", "60")
        self.assertIn("Listening", process.stdout.readline())
        return process

    def ask(self, sql):
        with closing(sqlite3.connect(self.project)) as database:
            return database.execute(sql).fetchall()

    def until(self, sql):
        deadline = time.monotonic() + 20
        while not self.ask(sql):
            self.assertLess(time.monotonic(), deadline, sql)
            time.sleep(0.05)

    def nodes_during(self, disturb):
        monitor = self.monitor("busa", "busb")
        addresses = ["02:00:00:00:00:01", "02:00:00:00:00:02"]
        nodes = [self.start(namespace, BUSPROOF, "bus", "node", "--bus-a", "busa", "--bus-b", "busb", "--address", own,
                            "--peer", peer, "--count", "400", "--rate", "100", "--wait", "1.5", "--duration", "8", "--json")
                 for namespace, own, peer in zip((LEFT, RIGHT), addresses, addresses[::-1])]
        self.until("SELECT 1 FROM counters WHERE name = 'twins' AND value > 20")
        disturb()
        results = [json.load(node.stdout) for node in nodes]
        for result in results:
            self.assertEqual([result[key] for key in ("sent", "confirmed", "delivered", "out_of_order")], [400, 400, 400, 0])
        monitor.terminate()
        self.assertEqual(monitor.wait(), 1)
        return results

    def test_nodes_lose_nothing_while_a_bus_is_cut(self):
        self.nodes_during(lambda: ip(LEFT, "link set busa down"))
        self.assertEqual(self.ask("SELECT code, details ->> 'side' FROM findings WHERE severity = 'error'"), [("bus.redundancy_lost", "A")])
        ring = sorted(self.folder.glob("*.packets/ring-*"))[0]
        self.assertEqual(tshark(ring, "-Y", "_ws.malformed || !llc"), "")
        self.assertEqual(set(tshark(ring, "-T", "fields", "-e", "frame.interface_name").split()), {"busa", "busb"})

    def test_nodes_lose_nothing_while_a_bus_is_flooded(self):
        results = self.nodes_during(lambda: subprocess.run(inside(LEFT, FLOOD, "busb", "10000", "2"), check=True, capture_output=True))
        self.assertEqual(results[1]["notices"], [9812])
        self.assertEqual(self.ask("SELECT details ->> 'bus' FROM alarms WHERE code = 'bus.storm'"), [("busb",)])

    def test_interface_that_returns_is_picked_up(self):
        self.monitor("busa")
        for count, (leave, come_back) in enumerate((
                (lambda: ip(LEFT, "link delete busa"), lambda: add_bus("busa")),
                (lambda: ip(RIGHT, "link set busa down"), lambda: ip(RIGHT, "link set busa up"))), 1):
            leave()
            self.until("SELECT 1 FROM alarms WHERE code = 'monitor.interface' AND cleared IS NULL")
            come_back()
            self.until(f"SELECT 1 FROM alarms WHERE alarm = {count} AND cleared NOTNULL")
            subprocess.run(inside(LEFT, FLOOD, "busa", "100", "0.1"), check=True, capture_output=True)
            self.until(f"SELECT 1 FROM analyses WHERE packets = {10 * count}")

    def test_kill_harms_nothing_and_loses_at_most_a_second(self):
        chance = random.Random(1)
        self.start(LEFT, FLOOD, "busa", "2000", "40")
        for analysis in range(1, 7):
            monitor = self.monitor("busa")
            self.until(f"SELECT 1 FROM analyses WHERE analysis = {analysis} AND packets > 0")
            time.sleep(chance.random())
            killed = time.time()
            monitor.kill()
            monitor.wait()
            self.assertEqual(self.ask("PRAGMA integrity_check"), [("ok",)])
            (stored,), = self.ask(f"SELECT last_time / 1e9 FROM raw_analyses WHERE id = {analysis}")
            self.assertLess(killed - stored, 1)
            self.assertGreater(busproof("show", "--project", self.project)["packets"], 0)

    def test_without_the_right_it_says_how_to_get_it(self):
        self.folder.chmod(0o755)
        program = shutil.copy(BUSPROOF, self.folder)
        done = subprocess.run(inside(RIGHT, "setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", program, "monitor",
                                     "--interface", "busa", "--project", self.project), capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, 2)
        self.assertIn(f"sudo setcap cap_net_raw=ep {program}", done.stderr)
        self.assertFalse(self.project.exists())
