"""Captures made by Scapy, so that none of their octets comes from our own encoders."""

import random
from pathlib import Path
from typing import Any

from scapy.contrib.scada.iec104 import IEC104_IO_WITH_IOA_CLASSES, IEC104_I_Message_SingleIOA
from scapy.layers.inet import IP, TCP
from scapy.layers.inet6 import IPv6
from scapy.layers.l2 import Dot1AD, Dot1Q, Ether
from scapy.utils import wrpcap


def write_dialogue(path: Path, port: int, payloads: list[tuple[bool, bytes]], ipv6: bool = False) -> None:
    """Each payload is (from the server, octets). IPv6 also gets two VLAN tags."""
    hosts = ["2001:db8::1", "2001:db8::2"] if ipv6 else ["192.0.2.1", "192.0.2.2"]
    ports = [40000, port]
    numbers = [100, 9000]
    packets = []
    handshake = [(False, b"", "S"), (True, b"", "SA")]
    for from_server, payload, flags in handshake + [(*one, "PA") for one in payloads]:
        own, other = int(from_server), int(not from_server)
        link = Ether(src=f"02:00:00:00:00:0{own}", dst=f"02:00:00:00:00:0{other}")
        if ipv6:
            link = link / Dot1AD(vlan=5) / Dot1Q(vlan=6)
        network = (IPv6 if ipv6 else IP)(src=hosts[own], dst=hosts[other])
        tcp = TCP(sport=ports[own], dport=ports[other], seq=numbers[own], ack=numbers[other], flags=flags)
        packets.append(link / network / tcp / payload)
        packets[-1].time = 1_700_000_000 + len(packets) / 100
        numbers[own] += len(payload) + ("S" in flags)
    wrpcap(str(path), packets)


def random_object(type_id: int, chance: random.Random) -> Any:
    kind = IEC104_IO_WITH_IOA_CLASSES[type_id]
    if type_id == 125:
        return kind(file_name=chance.getrandbits(16), section_name=7, segment_length=3, data=b"abc")
    # Below 7F in the places where a float's exponent may lie, as JSON has no NaN.
    octets = bytearray(chance.randbytes(len(kind())))
    if type_id in (13, 14, 36, 50, 63, 112):
        octets[6] &= 0xBF
    return kind(bytes(octets))


def write_every_type(path: Path, type_ids: list[int]) -> list[tuple[int, Any]]:
    """Twenty frames of each type with random bits. Returns the objects as Scapy reads them."""
    chance = random.Random(104)
    objects = [(type_id, random_object(type_id, chance)) for type_id in type_ids for _ in range(20)]
    frames = [
        IEC104_I_Message_SingleIOA(
            tx_seq_num=number, rx_seq_num=chance.getrandbits(15), cot=chance.randrange(1, 42),
            ack=chance.getrandbits(1), test=chance.getrandbits(1), origin_address=chance.getrandbits(8),
            common_asdu_address=chance.getrandbits(16), io=[one])
        for number, (_, one) in enumerate(objects)
    ]
    write_dialogue(path, 2404, [(True, bytes(frame)) for frame in frames], ipv6=True)
    return objects
