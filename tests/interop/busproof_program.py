"""Runs the busproof program that the environment variable BUSPROOF names."""

import json
import os
import sqlite3
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

Json = dict[str, Any]


def busproof(*arguments: str | Path) -> Json:
    done = subprocess.run([os.environ["BUSPROOF"], *arguments, "--json"], capture_output=True, check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr.decode())
    document: Json = json.loads(done.stdout)
    return document


def leaves(field: Json, parent: str = "") -> Iterator[tuple[str, Any]]:
    """Every number below `field`, under a name such as "SIQ.spi"."""
    if "value" in field:
        yield f"{parent}.{field['key']}", field["value"]
    for child in field.get("fields", []):
        yield from leaves(child, field["key"])


def decoded_fields(capture: Path) -> dict[str, list[Any]]:
    """The values of each field over the whole capture."""
    found: dict[str, list[Any]] = {}
    for packet in busproof("traffic", capture, "--fields")["packets"]:
        for layer in packet["fields"]:
            for name, value in leaves(layer):
                found.setdefault(name, []).append(value)
    return found


def query_project(capture: Path, sql: str) -> list[tuple[Any, ...]]:
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "test.busproof")
        busproof("analyze", capture, "--project", project)
        with closing(sqlite3.connect(project)) as database:
            return database.execute(sql).fetchall()
