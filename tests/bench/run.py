#!/usr/bin/python3
"""Times Busproof beside a peer in the same run, and prints the rows of docs/performance.md."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tcp_captures import iec104_packets, modbus_packets, write_capture

sys.path.append(str(Path(__file__).resolve().parents[1] / "interop"))
from namespaces import LEFT, RIGHT, inside, two_buses  # noqa: E402

BUSPROOF = Path(__file__).resolve().parents[2] / "build/bin/busproof"
ROUNDS = 5


@dataclass
class Cost:
    seconds: float
    mebibytes: float


def cost_of(*command: str | Path, fresh: Path | None = None, rounds: int = ROUNDS) -> Cost:
    """The median time and the peak memory. `fresh` is removed before each round."""
    costs = []
    for _ in range(rounds):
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


def print_growth(work: str, small: Path, large: Path, project: Path | None = None) -> None:
    """The two sizes take turns, as a machine's speed drifts by more than the difference sought."""
    options: list[str | Path] = ["--project", project] if project else []
    pairs = [[cost_of(BUSPROOF, "analyze", capture, *options, fresh=project, rounds=rounds)
              for capture, rounds in ((small, ROUNDS), (large, 1))] for _ in range(ROUNDS)]
    smaller, larger = sorted(pairs, key=lambda pair: pair[1].seconds / pair[0].seconds)[ROUNDS // 2]
    print(f"| {work} | {larger.seconds:.2f} s | {larger.mebibytes:.0f} MiB | itself on one million | {smaller.seconds:.2f} s "
          f"| takes {larger.seconds / smaller.seconds:.1f} times as long |", flush=True)


def make_capture(path: Path, protocol: str, millions: int) -> None:
    path.unlink(missing_ok=True)
    if protocol in ("iec104", "modbus"):
        write_capture(path, iec104_packets() if protocol == "iec104" else modbus_packets(), millions * 1_000_000)
    else:
        seconds = millions * (2000 if protocol == "profisafe" else 500)
        subprocess.run([BUSPROOF, "simulate", protocol, "--duration", str(seconds), "--output", path], check=True, capture_output=True)
    os.sync()  # Or writing it back would be timed too.


def bench_protocol(folder: Path, protocol: str, name: str) -> None:
    capture, large, project = folder / "capture", folder / "large", folder / "stored.busproof"
    make_capture(capture, protocol, 1)
    print_row(f"`analyze`, a million packets of {name}", cost_of(BUSPROOF, "analyze", capture), "`tshark -n -q -z io,phs`",
              cost_of("tshark", "-n", "-q", "-z", "io,phs", "-r", capture, rounds=1))
    if protocol == "iec104":
        stored = cost_of(BUSPROOF, "analyze", capture, "--project", project, fresh=project)
        fields = [f"-eiec60870_asdu.{field}" for field in ("ioa", "float", "siq.spi")]
        print_row("the same with `--project`", stored, "`tshark -T fields`, address and value",
                  cost_of("tshark", "-n", "-T", "fields", *fields, "-r", capture, rounds=1))
    make_capture(large, protocol, 10)
    print_growth(f"Ten million of {name}", capture, large)
    if protocol == "iec104":
        print_growth("the same with `--project`", capture, large, project)
    for made in (project, capture, large):
        made.unlink(missing_ok=True)


def bench_window(folder: Path) -> None:
    capture, project = folder / "window.pcap", folder / "window.busproof"
    make_capture(capture, "iec104", 1)
    cost_of(BUSPROOF, "analyze", capture, "--project", project, rounds=1)
    pauses = figures_of("busproof-bench-window", project)
    tasks = ("opening", "every page", "trends", "scrolling Traffic")
    print("\nLongest pause of the window: " + ", ".join(f"{task} {pause:.0f} ms" for task, pause in zip(tasks, pauses)))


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


def bench_hundred(folder: Path) -> None:
    capture = folder / "hundred.pcapng"
    subprocess.run([BUSPROOF, "simulate", "fsoe", "--connections", "100", "--duration", "20", "--output", capture],
                   check=True, capture_output=True)
    print_row("`analyze`, 100 FSoE connections in 1 ms cycles", cost_of(BUSPROOF, "analyze", capture),
              "real time", Cost(20, 0))


def bench_storm(folder: Path) -> None:
    with two_buses() as made:
        if not made:
            print("Skipped the storm: network namespaces may not be made here")
            return
        project = folder / "storm.busproof"
        with subprocess.Popen(inside(RIGHT, BUSPROOF, "monitor", "--interface", "busa", "--project", project, "--duration", "23"),
                              stdout=subprocess.PIPE) as monitor:
            assert monitor.stdout is not None
            monitor.stdout.readline()
            flood = inside(LEFT, BUSPROOF.with_name("busproof-bench-flood"), "busa", "148810", "20")
            sent, seconds = subprocess.run(flood, capture_output=True, check=True, text=True).stdout.split()
            monitor.communicate()
    result = json.loads(subprocess.run([BUSPROOF, "show", "--project", project, "--json"], capture_output=True, check=False).stdout)
    print(f"\nStorm: {sent} frames sent in {float(seconds):.1f} s, {result['packets']} seen, "
          f"{result['captures'][0]['dropped']} dropped, findings {[one['code'] for one in result['findings']]}")


def bench_month(folder: Path) -> None:
    figures = figures_of("busproof-bench-month", folder / "month.busproof")
    memory, sizes = figures[1::3], figures[2::3]
    print(f"\nA month of 100 channels: peak memory {memory[1]:.0f} MiB after two days and {memory[-1]:.0f} MiB at the end; "
          f"the project at most {max(sizes):.0f} MiB of the 128 allowed")


def main() -> None:
    """Arguments choose parts; without any, all run."""
    print("| Work | Time | Memory | Beside | Its time | Times as fast |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder, corpus = Path(name), os.environ.get("BUSPROOF_CORPUS")
        parts: dict[str, Callable[[], None]] = {
            "gsd": lambda: bench_device_file(folder, Path(corpus)) if corpus else None,
            "iec104": lambda: bench_protocol(folder, "iec104", "IEC 104"),
            "modbus": lambda: bench_protocol(folder, "modbus", "Modbus"),
            "profisafe": lambda: bench_protocol(folder, "profisafe", "PROFINET with PROFIsafe"),
            "fsoe": lambda: bench_protocol(folder, "fsoe", "EtherCAT with FSoE"),
            "hundred": lambda: bench_hundred(folder), "window": lambda: bench_window(folder), "stations": bench_stations,
            "storm": lambda: bench_storm(folder), "month": lambda: bench_month(folder)}
        for part in sys.argv[1:] or parts:
            parts[part]()


if __name__ == "__main__":
    main()
