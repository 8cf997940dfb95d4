"""An IEC 104 master and outstation for loopback, with Scapy doing all encoding and decoding.

There are no timers: each wait gives up after 20 s.
"""

import collections
import socket
from typing import Any

from scapy.contrib.scada import iec104 as scapy

Frame = Any
K, W, MODULUS = 12, 8, 32768
TIME = {"sec_milli": 56789, "minutes": 34, "hours": 12, "su": 1, "weekday": 1, "day_of_month": 15, "month": 7, "year": 24}
FILE = bytes(range(256)) * 3


def asdu(type_id: int, cause: int, address: int, station: int = 1, **fields: Any) -> Frame:
    one = scapy.IEC104_IO_WITH_IOA_CLASSES[type_id](information_object_address=address, **fields)
    return scapy.IEC104_I_Message_SingleIOA(cot=cause, common_asdu_address=station, io=[one])


def file_length(length: int) -> int:
    """Scapy puts the most significant octet of LOF first, unlike every other number of the protocol."""
    return int.from_bytes(length.to_bytes(3, "little"), "big")


class Link:
    def __init__(self, connection: socket.socket, first_number: int = 0) -> None:
        connection.settimeout(20)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.connection, self.stream = connection, connection.makefile("rb")
        self.next = self.acknowledged = first_number
        self.expected = self.unacknowledged = 0
        self.inbox: collections.deque[Frame] = collections.deque()

    def close(self) -> None:
        self.stream.close()
        self.connection.close()

    def pump(self) -> None:
        head = self.stream.read(2)
        body = self.stream.read(head[1]) if len(head) == 2 else b""
        if len(head) < 2 or len(body) < head[1]:
            raise EOFError
        assert head[0] == 0x68, "bad start octet"
        frame = scapy.iec104_decode(head + body)
        if isinstance(frame, scapy.IEC104_U_Message):
            self.control("testfr_con") if frame.testfr_act else self.inbox.append(frame)
            return
        if frame.rx_seq_num != 0 or self.next > MODULUS // 2:
            assert (frame.rx_seq_num - self.acknowledged) % MODULUS <= (self.next - self.acknowledged) % MODULUS
            self.acknowledged = frame.rx_seq_num
        if isinstance(frame, scapy.IEC104_I_Message):
            assert frame.tx_seq_num == self.expected, "bad N(S)"
            self.expected, self.unacknowledged = (self.expected + 1) % MODULUS, self.unacknowledged + 1
            self.inbox.append(frame)

    def receive(self) -> Frame:
        """Acknowledges only what the caller has had."""
        if not self.inbox and self.unacknowledged >= W:
            self.acknowledge()
        while not self.inbox:
            self.pump()
        return self.inbox.popleft()

    def send(self, frame: Frame) -> None:
        while (self.next - self.acknowledged) % MODULUS >= K:
            self.pump()
        frame.tx_seq_num, frame.rx_seq_num = self.next, self.expected
        self.connection.sendall(bytes(frame))
        self.next, self.unacknowledged = (self.next + 1) % MODULUS, 0

    def acknowledge(self) -> None:
        if self.unacknowledged:
            self.connection.sendall(bytes(scapy.IEC104_S_Message(rx_seq_num=self.expected)))
            self.unacknowledged = 0

    def control(self, function: str) -> None:
        self.connection.sendall(bytes(scapy.IEC104_U_Message(**{function: 1})))


def connect(port: int) -> Link:
    """A master, started."""
    link = Link(socket.create_connection(("127.0.0.1", port), 20))
    link.control("startdt_act")
    assert link.receive().startdt_con
    return link


class Outstation:
    """Confirms every request, and keeps it in `requests`."""

    def __init__(self, link: Link) -> None:
        self.link = link
        self.requests: list[Frame] = []

    def serve(self) -> None:
        while True:
            frame = self.link.receive()
            if isinstance(frame, scapy.IEC104_I_Message):
                self.requests.append(frame)
                self.serve_file(frame) if frame.type_id >= 120 else self.answer(frame)
            elif frame.startdt_act:
                self.link.control("startdt_con")
            else:
                self.link.acknowledge()
                self.link.control("stopdt_con")
                return

    def mirror(self, request: Frame, cause: int) -> None:
        reply = request.copy()
        reply.cot = cause
        self.link.send(reply)

    def answer(self, request: Frame) -> None:
        if request.type_id == 102:
            return self.link.send(asdu(11, 5, 200, scaled_value=-1234))
        self.mirror(request, request.cot + 1)
        if request.type_id == 100:
            points = [scapy.IEC104_IO_CLASSES[1](spi_value=number & 1) for number in range(8)]
            self.link.send(scapy.IEC104_I_Message_SeqIOA(cot=20, common_asdu_address=1, information_object_address=100, io=points))
            for number in range(30):
                self.link.send(asdu(36, 3, 70000, scaled_value=number + 0.5, **TIME))
        if request.type_id == 101:
            self.link.send(asdu(15, 37, 900, counter_value=77))
        executes = request.type_id < 100 and request.cot == 6 and not getattr(request.io[0], "s_or_e", 0)
        if request.type_id in (100, 101) or (executes and not getattr(request.io[0], "action", 0)):
            self.mirror(request, 10)
        return None

    def serve_file(self, request: Frame) -> None:
        call, sections = request.io[0], [FILE[:500], FILE[500:]]

        def send(type_id: int, **fields: Any) -> None:
            self.link.send(asdu(type_id, 13, call.information_object_address, file_name=call.file_name, **fields))

        def announce(number: int) -> None:
            if number <= len(sections):
                send(121, section_name=number, file_length=file_length(len(sections[number - 1])))
            else:
                send(123, section_name=len(sections), lsq=1, checksum=sum(FILE) % 256)

        if request.type_id == 124:
            if call.ack_file_or_sec == 3:
                announce(call.section_name + 1)
        elif call.select_call == 1:
            send(120, file_length=file_length(len(FILE)))
        elif call.select_call == 2:
            announce(1)
        else:
            section = sections[call.section_name - 1]
            for start in range(0, len(section), 200):
                part = section[start:start + 200]
                send(125, section_name=call.section_name, segment_length=len(part), data=part)
            send(123, section_name=call.section_name, lsq=3, checksum=sum(section) % 256)
