"""Files that users keep: those of earlier formats open whole, and one that cannot be used is left untouched."""

import json
import os
import random
import shutil
import sqlite3
import subprocess
import tempfile
import unittest
from contextlib import closing
from pathlib import Path

from busproof_program import busproof

FORMATS = Path(__file__).resolve().parents[1] / "data/formats"
NOBODY = 65534


class Projects(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.project = Path(shutil.copy(FORMATS / "1/plant.busproof", self.folder))
        self.program = os.environ["BUSPROOF"]

    def run_on_project(self, *arguments, **options):
        return subprocess.run([self.program, *arguments, "--project", self.project], capture_output=True, text=True,
                              errors="replace", timeout=60, **options)

    def assert_refused_and_untouched(self, cause, *arguments, **options):
        before = self.project.read_bytes()
        done = self.run_on_project(*arguments, **options)
        self.assertEqual(done.returncode, 2)
        self.assertRegex(done.stderr, f"plant.busproof: .*{cause}")
        self.assertEqual(self.project.read_bytes(), before)

    def assert_holds(self, present, kept, place):
        """Later versions may add keys, but keep those that there were."""
        if isinstance(kept, dict):
            for key, value in kept.items():
                self.assert_holds(present[key], value, f"{place}.{key}")
        elif isinstance(kept, list):
            self.assertEqual(len(present), len(kept), place)
            for one, other in zip(present, kept):
                self.assert_holds(one, other, place)
        else:
            self.assertEqual(present, kept, place)

    def test_every_format_opens_whole(self):
        for kept in FORMATS.iterdir():
            copy = shutil.copytree(kept, self.folder / kept.name)
            expected = json.loads((kept / "expected.json").read_text())
            project = copy / "plant.busproof"
            for command, result in expected["commands"].items():
                self.assert_holds(busproof(*command.split(), "--project", project), result, command)
            with closing(sqlite3.connect(project)) as database:
                for query, count in expected["rows"].items():
                    self.assertEqual(len(database.execute(query).fetchall()), count, query)
            self.assertEqual(busproof("form", "diff", copy / "form.json", project)["differences"], [])
            self.assert_holds(busproof("form", "check", copy / "form.json"), expected["form"], "form")
            self.assert_holds(busproof("modbus", "map", copy / "map.json"), json.loads((kept / "map.json").read_text()), "map")
            self.assertLess(subprocess.run([self.program, "report", "--project", project, "--output", copy / "a.html"]).returncode, 2)

    def test_locked(self):
        before = self.project.read_bytes()
        with closing(sqlite3.connect(self.project, isolation_level=None)) as other:
            other.execute("BEGIN IMMEDIATE")
            self.assertEqual(self.run_on_project("show").returncode, 1)
            done = self.run_on_project("plan", "assign", "--first", "50")
        self.assertEqual(done.returncode, 2)
        self.assertIn("being written by another program", done.stderr)
        self.assertEqual(self.project.read_bytes(), before)

    def test_read_only(self):
        # Root may write anything, and nobody may be unable to reach the build folder.
        self.program = shutil.copy(self.program, self.folder)
        user = {"user": NOBODY} if os.geteuid() == 0 else {}
        self.project.chmod(0o444)
        self.folder.chmod(0o555)
        self.assertEqual(self.run_on_project("show", **user).returncode, 1)
        self.assert_refused_and_untouched("read-only", "plan", "assign", "--first", "50", **user)

    def test_newer(self):
        with closing(sqlite3.connect(self.project)) as database:
            database.execute("PRAGMA user_version = 999")
        self.assert_refused_and_untouched("newer Busproof", "plan", "assign", "--first", "50")

    def test_cut_off(self):
        os.truncate(self.project, self.project.stat().st_size // 2)
        self.assert_refused_and_untouched("damaged", "show")
        self.assert_refused_and_untouched("damaged", "plan", "assign", "--first", "50")

    def test_damage_anywhere_is_survived(self):
        whole, dice, refused = self.project.read_bytes(), random.Random(1), 0
        filled = [place for place, octet in enumerate(whole) if octet]
        for _ in range(int(os.environ.get("BUSPROOF_ROUNDS", "100"))):
            damaged = bytearray(whole)
            for place in dice.sample(filled, 12):
                damaged[place] = dice.randrange(256)
            self.project.write_bytes(damaged)
            done = self.run_on_project("report", "--output", self.folder / "a.html")
            self.assertIn(done.returncode, (0, 1, 2), done.stderr)
            self.assertTrue(done.returncode < 2 or "plant.busproof" in done.stderr, done.stderr)
            self.assertEqual(self.project.read_bytes(), damaged)
            refused += done.returncode == 2
        self.assertGreater(refused, 0)
