"""Two network namespaces of our own, joined by two veth pairs. Nothing in them reaches any other network."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

LEFT, RIGHT = (f"busproof-{side}-{os.getpid()}" for side in ("left", "right"))


def inside(namespace: str, *command: str | Path) -> list[str]:
    return ["ip", "netns", "exec", namespace, *map(str, command)]


def ip(namespace: str, words: str) -> None:
    subprocess.run(["ip", "-n", namespace, *words.split()], check=True)


def add_bus(name: str) -> None:
    ip(LEFT, f"link add {name} type veth peer name {name} netns {RIGHT}")
    for namespace in (LEFT, RIGHT):
        ip(namespace, f"link set {name} addrgenmode none")
        ip(namespace, f"link set {name} up")


@contextmanager
def two_buses() -> Iterator[bool]:
    """Each namespace has the interfaces busa and busb. Gives False where namespaces may not be made."""
    made = [name for name in (LEFT, RIGHT)
            if subprocess.run(["ip", "netns", "add", name], capture_output=True, check=False).returncode == 0]
    try:
        if len(made) == 2:
            add_bus("busa")
            add_bus("busb")
        yield len(made) == 2
    finally:
        for name in made:
            subprocess.run(["ip", "netns", "delete", name], check=False)
