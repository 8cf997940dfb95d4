// The contract between a poller and what carries its requests: a TCP connection, a serial port, a simulation.
#pragma once

#include "base/bytes.h"
#include "base/timestamp.h"

#include <QString>

namespace busproof::meter {

class LineListener {
public:
    virtual ~LineListener() = default;

    virtual void lineOpened() = 0;
    /// Also if it could not be opened. It ends any request.
    virtual void lineLost(const QString& why) = 0;
    /// Empty if the time ran out.
    virtual void answered(Bytes pdu) = 0;
};

/// One request at a time. No call calls back before it has returned.
class Line {
public:
    virtual ~Line() = default;

    virtual QString name() const = 0;
    /// Its answers carry no transaction id.
    virtual bool isSerial() const = 0;
    virtual void open(LineListener& listener) = 0;
    virtual void close() = 0;
    virtual void send(std::uint8_t unit, Bytes pdu, Duration timeout) = 0;
};

} // namespace busproof::meter
