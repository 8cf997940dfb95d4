#include "modbus/functions.h"

#include <array>

namespace busproof::modbus {
namespace {

constexpr PduLength counted(std::uint8_t fixed)
{
    return {fixed, true};
}

constexpr auto functions = std::to_array<Function>({
    {1, Tr::phrase("read coils"), {{5}, counted(2)}, Access::Read, Table::Coils},
    {2, Tr::phrase("read discrete inputs"), {{5}, counted(2)}, Access::Read, Table::DiscreteInputs},
    {3, Tr::phrase("read holding registers"), {{5}, counted(2)}, Access::Read, Table::HoldingRegisters},
    {4, Tr::phrase("read input registers"), {{5}, counted(2)}, Access::Read, Table::InputRegisters},
    {5, Tr::phrase("write single coil"), {{5}, {5}}, Access::WriteOne, Table::Coils},
    {6, Tr::phrase("write single register"), {{5}, {5}}, Access::WriteOne, Table::HoldingRegisters},
    {7, Tr::phrase("read exception status"), {{1}, {2}}},
    {8, Tr::phrase("diagnostics"), {}},
    {11, Tr::phrase("get event counter"), {{1}, {5}}},
    {12, Tr::phrase("get event log"), {{1}, counted(2)}},
    {15, Tr::phrase("write multiple coils"), {counted(6), {5}}, Access::WriteMany, Table::Coils},
    {16,
     Tr::phrase("write multiple registers"),
     {counted(6), {5}},
     Access::WriteMany,
     Table::HoldingRegisters},
    {17, Tr::phrase("report server id"), {{1}, counted(2)}},
    {20, Tr::phrase("read file record"), {counted(2), counted(2)}},
    {21, Tr::phrase("write file record"), {counted(2), counted(2)}},
    {22, Tr::phrase("mask write register"), {{7}, {7}}},
    {23,
     Tr::phrase("read and write registers"),
     {counted(10), counted(2)},
     Access::ReadWrite,
     Table::HoldingRegisters},
    {24, Tr::phrase("read FIFO queue"), {{3}, {}}},
    {43, Tr::phrase("encapsulated interface transport"), {}},
});

} // namespace

const Function* findFunction(std::uint8_t code)
{
    static constexpr auto byCode = [] {
        std::array<const Function*, 256> index{};
        for (const Function& function : functions) {
            index[function.code] = &function;
        }
        return index;
    }();
    return byCode[code];
}

Phrase functionName(std::uint8_t code)
{
    const Function* function = findFunction(code);
    return function != nullptr ? function->name : Tr::phrase("maker's own function");
}

Phrase exceptionName(std::uint8_t code)
{
    switch (code) {
    case 1:
        return Tr::phrase("illegal function");
    case 2:
        return Tr::phrase("illegal data address");
    case 3:
        return Tr::phrase("illegal data value");
    case 4:
        return Tr::phrase("device failure");
    case 5:
        return Tr::phrase("accepted, but will take long");
    case 6:
        return Tr::phrase("device busy");
    case 8:
        return Tr::phrase("memory parity error");
    case 10:
        return Tr::phrase("gateway path unavailable");
    case 11:
        return Tr::phrase("the device behind the gateway did not answer");
    default:
        return Tr::phrase("unknown exception");
    }
}

Phrase tableName(Table table)
{
    switch (table) {
    case Table::Coils:
        return Tr::phrase("coil");
    case Table::DiscreteInputs:
        return Tr::phrase("discrete input");
    case Table::HoldingRegisters:
        return Tr::phrase("holding register");
    case Table::InputRegisters:
        return Tr::phrase("input register");
    case Table::None:
        break;
    }
    return {};
}

} // namespace busproof::modbus
