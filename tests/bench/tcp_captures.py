"""Writes large, well-formed captures of ten TCP connections."""

import itertools
import struct
from collections.abc import Iterator
from pathlib import Path

MASTER, OUTSTATION = 0, 1
SYN, ACK, PSH = 0x02, 0x10, 0x08


class Connection:
    def __init__(self, index: int, port: int) -> None:
        self.hosts = [1, 10 + index]
        self.ports = [40000 + index, port]
        self.numbers = [1000, 5000]
        self.station = index + 1
        self.sent = 0

    def packet(self, number: int, own: int, data: bytes, flags: int) -> bytes:
        other = 1 - own
        frame = bytes([2, 0, 0, 0, 0, self.hosts[other], 2, 0, 0, 0, 0, self.hosts[own], 8, 0])
        frame += struct.pack(">BBHHHBBH", 0x45, 0, 40 + len(data), number & 0xFFFF, 0x4000, 64, 6, 0)
        frame += bytes([192, 0, 2, self.hosts[own], 192, 0, 2, self.hosts[other]])
        frame += struct.pack(">HHIIBBHHH", self.ports[own], self.ports[other], self.numbers[own],
                             self.numbers[other] if flags & ACK else 0, 0x50, flags, 65535, 0, 0) + data
        self.numbers[own] += len(data) + (1 if flags & SYN else 0)
        return struct.pack("<IIII", 1700000000 + number // 1000, number % 1000 * 1000, len(frame), len(frame)) + frame

    def values(self, number: int, type_id: int, count: int) -> bytes:
        time = b"" if type_id == 13 else struct.pack("<HBBBBB", number % 60000, 13, 22, 14, 11, 23)
        body = struct.pack("<HHBBBBH", self.sent << 1, 0, type_id, count, 3, 0, self.station)
        for index in range(number, number + count):
            body += (type_id * 1000 + index % 500).to_bytes(3, "little")
            body += (bytes([number & 1]) if type_id == 30 else struct.pack("<fB", index % 9973 / 10, 0)) + time
        self.sent = (self.sent + 1) & 0x7FFF
        return bytes([0x68, len(body)]) + body


def iec104_packets() -> Iterator[bytes]:
    """Each repeats eight spontaneous I-frames, one to a packet (types 36, 13, 30 and 36 with 5, 10, 1 and 1
    objects), and one S-frame."""
    numbers = itertools.count()
    connections = [Connection(index, 2404) for index in range(10)]
    opening = [(MASTER, b"", SYN), (OUTSTATION, b"", SYN | ACK), (MASTER, b"", ACK),
               (MASTER, b"\x68\x04\x07\0\0\0", PSH | ACK), (OUTSTATION, b"\x68\x04\x0b\0\0\0", PSH | ACK)]
    for connection in connections:
        for sender, data, flags in opening:
            yield connection.packet(next(numbers), sender, data, flags)
    for connection in itertools.cycle(connections):
        for type_id, count in [(36, 5), (13, 10), (30, 1), (36, 1)] * 2:
            number = next(numbers)
            yield connection.packet(number, OUTSTATION, connection.values(number, type_id, count), PSH | ACK)
        yield connection.packet(next(numbers), MASTER, struct.pack("<BBHH", 0x68, 4, 1, connection.sent << 1), PSH | ACK)


def modbus_packets() -> Iterator[bytes]:
    """Each reads 20 holding registers again and again, and all of them change every time."""
    numbers = itertools.count()
    connections = [Connection(index, 502) for index in range(10)]
    for transaction in itertools.count():
        registers = struct.pack(">20H", *((transaction + index) % 9973 for index in range(20)))
        for connection in connections:
            yield connection.packet(next(numbers), MASTER, struct.pack(">HHHBBHH", transaction & 0xFFFF, 0, 6, 1, 3, 0, 20), PSH | ACK)
            yield connection.packet(next(numbers), OUTSTATION, struct.pack(">HHHBBB", transaction & 0xFFFF, 0, 43, 1, 3, 40) + registers, PSH | ACK)


def write_capture(path: Path, packets: Iterator[bytes], count: int) -> None:
    with path.open("wb") as file:
        file.write(struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 1))
        file.writelines(itertools.islice(packets, count))
