"""A pymodbus server on loopback or a serial device: modbus_server.py PORT|DEVICE.

Units 1 and 7 have 200 entries in each table. Register n holds n, and odd bits are set.
"""

import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.server import StartSerialServer, StartTcpServer


def unit() -> ModbusSlaveContext:
    bits, words = [number & 1 for number in range(200)], list(range(200))
    return ModbusSlaveContext(co=ModbusSequentialDataBlock(0, bits), di=ModbusSequentialDataBlock(0, bits),
                              hr=ModbusSequentialDataBlock(0, words), ir=ModbusSequentialDataBlock(0, words), zero_mode=True)


context = ModbusServerContext({1: unit(), 7: unit()}, single=False)
if sys.argv[1].isdigit():
    StartTcpServer(context=context, address=("127.0.0.1", int(sys.argv[1])), allow_reuse_address=True)
else:
    StartSerialServer(context=context, framer=ModbusRtuFramer, port=sys.argv[1], baudrate=19200, ignore_missing_slaves=True)
