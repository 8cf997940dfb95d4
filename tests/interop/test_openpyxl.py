"""The address plan, read and written by another program's XLSX code."""

import tempfile
import unittest
from pathlib import Path

import openpyxl

from busproof_program import busproof

DEVICE = Path(__file__).parent.parent / "data" / "example.xml"


class AddressPlanTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.table = self.folder / "plan.xlsx"

    def plan(self, *arguments):
        return busproof("plan", *arguments, "--project", self.folder / "plant.busproof")

    def test_export_keeps_numbers_as_numbers_and_formulas_as_text(self):
        self.plan("add", DEVICE, "--module", "drive", "--station", "=1+1", "--slot", "4")
        self.plan("export", "--output", self.table)
        headings, row = openpyxl.load_workbook(self.table).active.iter_rows()
        cells = {heading.value: (cell.value, cell.data_type) for heading, cell in zip(headings, row)}
        self.assertEqual(cells["Station"], ("=1+1", "s"))
        self.assertEqual(cells["F_WD_Time"], (500, "n"))
        self.assertEqual(cells["CRC1"], ("0x9223", "s"))

    def test_import_finds_the_table_behind_a_cover_and_a_title(self):
        book = openpyxl.Workbook()
        book.active.append(["Cover"])
        sheet = book.create_sheet("Адреса")
        for row in (["Hall 2"], [], [None, "Station", "Slot", "Module", "F_Dest_Add"],
                    [None, "пресс", 1, "drive", 20.0], [None, None, "2", "door", 21]):
            sheet.append(row)
        sheet.merge_cells("B4:B5")
        book.save(self.table)
        modules = self.plan("import", self.table, "--device", DEVICE)["modules"]
        self.assertEqual([(one["station"], one["slot"], one["values"]["F_Dest_Add"]) for one in modules],
                         [("пресс", 1, 20), ("пресс", 2, 21)])
