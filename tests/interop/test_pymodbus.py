"""Frames built by pymodbus, in both framings, through the whole analysis."""

import tempfile
import unittest
from pathlib import Path

from pymodbus import bit_read_message as bit_read
from pymodbus import bit_write_message as bit_write
from pymodbus import diag_message, mei_message, other_message
from pymodbus import register_read_message as register_read
from pymodbus import register_write_message as register_write
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusSlaveContext
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.framer.socket_framer import ModbusSocketFramer

from busproof_program import busproof
from scapy_traffic import write_dialogue


def write_session(path, framer, port):
    """pymodbus both asks and answers. Returns its device, as the session left it."""
    device = ModbusSlaveContext(
        co=ModbusSequentialDataBlock(0, [n % 3 == 0 for n in range(200)]),
        di=ModbusSequentialDataBlock(0, [n % 5 == 0 for n in range(200)]),
        hr=ModbusSequentialDataBlock(0, [n * 300 for n in range(200)]),
        ir=ModbusSequentialDataBlock(0, [65535 - n for n in range(200)]), zero_mode=True)
    requests = [
        bit_read.ReadCoilsRequest(3, 19), bit_read.ReadDiscreteInputsRequest(0, 9),
        register_read.ReadHoldingRegistersRequest(0, 125), register_read.ReadInputRegistersRequest(7, 2),
        bit_write.WriteSingleCoilRequest(50, True), register_write.WriteSingleRegisterRequest(130, 0xBEEF),
        bit_write.WriteMultipleCoilsRequest(60, [True, False, True] * 4),
        register_write.WriteMultipleRegistersRequest(140, [1, 2, 3]),
        register_read.ReadWriteMultipleRegistersRequest(
            read_address=150, read_count=4, write_address=152, write_registers=[7, 8, 9]),
        other_message.ReadExceptionStatusRequest(), other_message.GetCommEventCounterRequest(),
        other_message.GetCommEventLogRequest(), other_message.ReportSlaveIdRequest(),
        diag_message.ReturnQueryDataRequest(0x1234), mei_message.ReadDeviceInformationRequest(),
        register_write.MaskWriteRegisterRequest(190, 0xF0, 0x0F),
        register_read.ReadHoldingRegistersRequest(1000, 1),
    ]
    payloads = []
    for number, request in enumerate(requests):
        for from_server, message in ((False, request), (True, request.execute(device))):
            message.transaction_id, message.unit_id = number, 17
            payloads.append((from_server, framer(None).buildPacket(message)))
    write_dialogue(path, port, payloads)
    return device


class PymodbusAgrees(unittest.TestCase):
    def test_session(self):
        capture = Path(self.enterContext(tempfile.TemporaryDirectory()), "pymodbus.pcap")
        reading = {"coils": 1, "discrete_inputs": 2, "holding_registers": 3, "input_registers": 4}
        for framer, framing in ((ModbusSocketFramer, "modbus_tcp"), (ModbusRtuFramer, "modbus_rtu")):
            with self.subTest(framing):
                device = write_session(capture, framer, 10001)
                result = busproof("analyze", capture)
                (channel,) = result["channels"]
                self.assertEqual(channel["framing"], framing)
                self.assertEqual([channel["counters"][key] for key in ("requests", "responses", "paired")], [17, 16, 17])
                self.assertEqual([finding["code"] for finding in result["findings"]], ["modbus.exception"])
                self.assertEqual(len(result["registers"]), 19 + 9 + 125 + 2 + 1 + 1 + 12 + 3 + 5)
                for one in result["registers"]:
                    self.assertEqual([one["value"]], device.getValues(reading[one["table"]], one["address"]), one)
