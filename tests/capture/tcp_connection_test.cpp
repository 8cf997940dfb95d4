#include "base/text.h"
#include "capture/tcp_connection.h"
#include "support/test_main.h"

namespace busproof::test::capture_tcp_connection {

using namespace std::chrono_literals;

/// Both streams begin at 1.
struct Connection : StreamListener {
    Connection()
    {
        add(Side::A, 0, 0, "", TcpSegment::syn);
        add(Side::B, 0, 1, "", TcpSegment::syn | TcpSegment::ack);
    }

    void add(Side sender, std::uint32_t sequence, std::uint32_t acknowledgement, std::string_view text,
             unsigned flags = TcpSegment::ack)
    {
        const ByteBuffer payload(text.begin(), text.end());
        tcp.add(sender, {{}, {}, sequence, acknowledgement, static_cast<std::uint8_t>(flags), payload},
                {now, ++packets});
    }

    void data(Side /*sender*/, Bytes octets, Moment /*at*/) override
    {
        heard += qString(std::string(octets.begin(), octets.end()));
    }
    void gap(Side /*sender*/, StreamGap gap, Moment /*at*/) override
    {
        heard += QStringLiteral("[%1]").arg(gap.octets);
    }
    void progress(Timestamp /*now*/) override {}
    void closed(Side /*sender*/, bool reset, Moment /*at*/) override { heard += reset ? "!" : "."; }

    TcpConnection tcp{*this};
    Timestamp now;
    PacketNumber packets = 0;
    QString heard;
};

class TcpConnectionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void overlapsAndKeepAlivesAddNothing()
    {
        Connection link;
        link.add(Side::A, 1, 1, "abc");
        link.add(Side::A, 6, 1, "fgh");
        link.add(Side::A, 2, 1, "bcdefg");
        link.add(Side::A, 8, 1, "?");
        link.add(Side::A, 9, 1, "", TcpSegment::fin | TcpSegment::ack);
        link.add(Side::A, 9, 1, "", TcpSegment::fin | TcpSegment::ack);
        QCOMPARE(link.heard, "abcdefgh.");
    }

    void answerWaitsForItsRequest()
    {
        Connection link;
        link.add(Side::B, 1, 4, "YES");
        QCOMPARE(link.heard, "");
        link.add(Side::A, 1, 1, "ask");
        QCOMPARE(link.heard, "askYES");
    }

    void acknowledgedHoleIsGivenUpSoon()
    {
        Connection link;
        link.add(Side::B, 1, 4, "YES");
        link.now += 1s;
        link.add(Side::A, 4, 4, "more");
        QCOMPARE(link.heard, "[3]YESmore");
    }

    void unacknowledgedHoleWaitsForItsRetransmission()
    {
        Connection link;
        link.add(Side::A, 4, 1, "def");
        link.add(Side::B, 1, 1, "X");
        link.now += 30s;
        link.add(Side::A, 1, 1, "abc");
        QCOMPARE(link.heard, "abcdefX");
    }

    void waitingIsBounded()
    {
        Connection link;
        const std::string chunk(1000, 'x');
        for (std::uint32_t index = 1; index < 3000; ++index) {
            link.add(Side::A, 1 + (1000 * index), 1, chunk);
            QVERIFY(link.tcp.heldOctets() <= TcpConnection::mostHeldOctets);
        }
        QVERIFY(link.heard.startsWith("[1000]x"));
        QCOMPARE(link.heard.count(u'x'), 2'999'000);
    }
};

const bool registered = registerTest<TcpConnectionTest>("capture/tcp_connection");

} // namespace busproof::test::capture_tcp_connection

#include "tcp_connection_test.moc"
