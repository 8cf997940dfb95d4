#!/usr/bin/python3
"""Times Busproof beside a peer in the same run, and prints the rows of docs/performance.md."""

import os
import statistics
import subprocess
import tempfile
import time
import zipfile
from dataclasses import dataclass
from pathlib import Path

from iec104_capture import write_capture

BUSPROOF = Path(__file__).resolve().parents[2] / "build/bin/busproof"
ROUNDS = 3


@dataclass
class Cost:
    seconds: float
    mebibytes: float


def cost_of(*command: str | Path, fresh: Path | None = None) -> Cost:
    """The median time and the peak memory. `fresh` is removed before each round."""
    costs = []
    for _ in range(ROUNDS):
        if fresh:
            fresh.unlink(missing_ok=True)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise RuntimeError(f"failed: {command}")
        costs.append(Cost(time.perf_counter() - start, usage.ru_maxrss / 1024))
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.mebibytes for cost in costs))


def print_row(work: str, ours: Cost, peer: str, theirs: Cost) -> None:
    print(f"| {work} | {ours.seconds:.2f} s | {ours.mebibytes:.0f} MiB | {peer} | {theirs.seconds:.2f} s "
          f"| {theirs.seconds / ours.seconds:.1f} |", flush=True)


def bench_captures(folder: Path) -> None:
    capture, project = folder / "iec104.pcap", folder / "iec104.busproof"
    write_capture(capture, 1_000_000)
    tshark = cost_of("tshark", "-n", "-q", "-z", "io,phs", "-r", capture)
    alone = cost_of(BUSPROOF, "analyze", capture)
    print_row("`analyze`, a million packets", alone, "`tshark -n -q -z io,phs`", tshark)
    stored = cost_of(BUSPROOF, "analyze", capture, "--project", project, fresh=project)
    print_row("the same with `--project`", stored, "the same", tshark)
    write_capture(capture, 4_000_000)
    print_row("`analyze`, four million packets", cost_of(BUSPROOF, "analyze", capture), "itself on one million", alone)


def bench_device_file(folder: Path, corpus: Path) -> None:
    archive = corpus / "gsdml/GSDX-V1.0-Siemens-ET200SP-20241104.gsdx"
    with zipfile.ZipFile(archive) as packed:
        unpacked = packed.extract(max(packed.infolist(), key=lambda entry: entry.file_size), folder)
    print_row("`gsd check`, ET 200SP from its .gsdx", cost_of(BUSPROOF, "gsd", "check", archive),
              "`xmllint --noout` on the unpacked 31 MB", cost_of("xmllint", "--noout", unpacked))


def figures_of(program: str, *arguments: str | Path) -> list[float]:
    done = subprocess.run([BUSPROOF.with_name(program), *arguments], capture_output=True, check=True,
                          env=os.environ | {"QT_QPA_PLATFORM": "offscreen"})
    return [float(word) for word in done.stdout.split()]


def bench_stations() -> None:
    ours, bare = sorted((figures_of("busproof-bench-link") for _ in range(ROUNDS)), key=lambda two: two[0] / two[1])[ROUNDS // 2]
    print(f"\nMaster against outstation: {ours:.0f} frames/s. Bare sockets: {bare:.0f}. Ratio: {ours / bare:.2f}")
    pause, rate = figures_of("busproof-bench-window", "stations")
    print(f"200 stations with 100,000 points: {rate:.0f} values/s, longest pause of the window {pause:.0f} ms")


def main() -> None:
    print("| Work | Time | Memory | Beside | Its time | Times as fast |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        if corpus := os.environ.get("BUSPROOF_CORPUS"):
            bench_device_file(Path(folder), Path(corpus))
        bench_captures(Path(folder))
    bench_stations()


if __name__ == "__main__":
    main()
