"""Runs clang-tidy on every unit of a build, skipping those that passed before with the same content."""

import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-19"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"), "busproof-tidy")


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def dependencies(build: Path) -> dict[str, list[Path]]:
    """The files that each object was last compiled from, as Ninja recorded them."""
    found = {}
    for entry in output_of("ninja", "-C", build, "-t", "deps").split("\n\n"):
        head, *files = entry.splitlines() or [""]
        found[head.partition(": ")[0]] = [(build / file.strip()).resolve() for file in files]
    return found


def fingerprint(command: str, files: list[Path], tools: str) -> str:
    """The same for the same code in any checkout. System headers count by their time."""
    digest = hashlib.sha256((tools + command).replace(str(ROOT), "").encode())
    for file in files:
        if not file.is_relative_to(ROOT):
            digest.update(str(file.stat().st_mtime_ns).encode())
        else:
            digest.update(file.read_bytes().replace(bytes(ROOT), b""))
    return digest.hexdigest()


def main(build: Path) -> int:
    tools = output_of(TIDY, "--version") + (ROOT / ".clang-tidy").read_text() + (ROOT / "tests/.clang-tidy").read_text()
    files_of = dependencies(build)
    CACHE.mkdir(parents=True, exist_ok=True)

    def is_clean(unit: dict[str, str]) -> bool:
        target = unit["command"].split(" -o ")[1].split(" -c ")[0]
        passed = CACHE / fingerprint(unit["command"], files_of[target], tools)
        if passed.exists():
            return True
        config = ROOT / ("tests/.clang-tidy" if target.startswith("tests/") else ".clang-tidy")
        # Warnings are the compiler's job, and clang finds some in GCC's own headers.
        command: list[str | Path] = [TIDY, "-p", build, f"--config-file={config}", "--quiet", "--extra-arg=-w"]
        done = subprocess.run([*command, unit["file"]], capture_output=True, text=True, check=False)
        if done.returncode == 0:
            passed.touch()
        else:
            print(done.stdout or done.stderr, flush=True)
        return done.returncode == 0

    units = [unit for unit in json.loads((build / "compile_commands.json").read_text())
             if "_autogen/" not in unit["file"] and "/.rcc/" not in unit["file"]]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        clean = list(pool.map(is_clean, units))
    print(f"clang-tidy: {sum(clean)} of {len(units)} units are clean")
    return 0 if units and all(clean) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
