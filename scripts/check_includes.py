"""Fails unless includes point one way: from app to ui to core, within core only to folders that
core/CMakeLists.txt lists earlier, and never in a circle, whether of files or of the window's folders."""

import graphlib
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LAYERS = [*re.findall(r"add_subdirectory\((\w+)\)", (ROOT / "core/CMakeLists.txt").read_text()), "translations", "ui", "app"]


def layer_of(name: str) -> int:
    return LAYERS.index(name.split("/")[0])


def circle_in(graph: dict[str, set[str]]) -> list[str]:
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return ["a circle: " + " <- ".join(error.args[1])]
    return []


def main() -> int:
    files: dict[str, set[str]] = {}
    folders: dict[str, set[str]] = {}
    for top in ("core", "translations", "ui", "app"):
        for path in [*(ROOT / top).rglob("*.h"), *(ROOT / top).rglob("*.cpp")]:
            name = path.relative_to(ROOT).as_posix().removeprefix("core/")
            files[name] = set(re.findall(r'^#include "(.*\.h)"', path.read_text(encoding="utf-8"), re.MULTILINE))
            folder = "/".join(name.split("/")[:-1][:2])
            if top == "ui":
                folders.setdefault(folder, set()).update({str(Path(used).parent) for used in files[name]} - {folder})
    faults = [f"{name} includes {used}" for name in files for used in files[name] if layer_of(used) > layer_of(name)]
    faults += circle_in(files) + circle_in(folders)
    print("\n".join(faults) or f"Includes point one way in {len(files)} files")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
