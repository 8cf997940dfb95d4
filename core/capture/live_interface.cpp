#include "capture/live_interface.h"

#include "base/text.h"
#include "capture/capture_file.h"

#include <pcap/pcap.h>

#include <thread>
#ifdef Q_OS_UNIX
#include <QFileInfo>

#include <poll.h>
#endif

namespace busproof {
namespace {

using ErrorText = std::array<char, PCAP_ERRBUF_SIZE>;

void forEachDevice(const std::function<void(const pcap_if_t&)>& take)
{
    ErrorText error{};
    pcap_if_t* all = nullptr;
    if (pcap_findalldevs(&all, error.data()) == 0) {
        for (const pcap_if_t* one = all; one != nullptr; one = one->next) {
            take(*one);
        }
        pcap_freealldevs(all);
    }
}

QString whyNotActivated(int status, pcap_t* handle)
{
    if (status == PCAP_ERROR_PERM_DENIED || status == PCAP_ERROR_PROMISC_PERM_DENIED) {
        if (QFileInfo::exists(capturingCopy())) {
            return Tr::tr("there is no right to capture. An administrator grants it once, with: sudo adduser "
                          "%1 busproof. Then log in again")
                .arg(qEnvironmentVariable("USER", "USER"));
        }
        return Tr::tr("there is no right to capture. An administrator grants it once, with: sudo setcap "
                      "cap_net_raw=ep %1")
            .arg(QCoreApplication::applicationFilePath());
    }
    if (status == PCAP_ERROR_NO_SUCH_DEVICE) {
        return Tr::tr("there is no such interface; busproof monitor --list names them");
    }
    return Tr::tr("cannot listen there: %1")
        .arg(QString::fromUtf8(*pcap_geterr(handle) != 0 ? pcap_geterr(handle) : pcap_statustostr(status)));
}

} // namespace

std::vector<std::pair<QString, QString>> LiveInterface::list()
{
    std::vector<std::pair<QString, QString>> found;
    forEachDevice([&](const pcap_if_t& one) {
        if ((one.flags & PCAP_IF_UP) != 0) {
            found.emplace_back(QString::fromUtf8(one.name), QString::fromUtf8(one.description));
        }
    });
    return found;
}

Result<> LiveInterface::activate()
{
    // Four seconds of a full 100 Mbit/s bus.
    constexpr int bufferOctets = 96 << 20;
    ErrorText error{};
    pcap_t* created = pcap_create(name().toUtf8().constData(), error.data());
    if (created == nullptr) {
        return failure(name(), QString::fromUtf8(error.data()));
    }
    const std::shared_ptr<pcap> handle(created, pcap_close);
    pcap_set_snaplen(created, m_settings.isNode ? 1600 : 262'144);
    pcap_set_promisc(created, 1);
    pcap_set_timeout(created, 50);
    pcap_set_immediate_mode(created, m_settings.isNode ? 1 : 0);
    pcap_set_buffer_size(created, m_settings.isNode ? 4 << 20 : bufferOctets);
    pcap_set_tstamp_precision(created, PCAP_TSTAMP_PRECISION_NANO);
    if (const int status = pcap_activate(created); status < 0) {
        return failure(name(), whyNotActivated(status, created));
    }
    m_linkType = linkTypeFromNumber(pcap_datalink(created));
    m_tick = Duration(pcap_get_tstamp_precision(created) == PCAP_TSTAMP_PRECISION_NANO ? 1 : 1000);
    if (!isSupported(m_linkType) || (m_settings.isNode && m_linkType != LinkType::Ethernet)) {
        return failure(name(), unsupportedLinkTypeText(m_linkType));
    }
    bpf_program program{};
    const bool isFiltered = pcap_compile(created, &program, m_settings.filter.toUtf8().constData(), 1,
                                         PCAP_NETMASK_UNKNOWN) == 0 &&
                            pcap_setfilter(created, &program) == 0;
    pcap_freecode(&program);
    if (!isFiltered || (m_settings.isNode && pcap_setdirection(created, PCAP_D_IN) != 0) ||
        pcap_setnonblock(created, 1, error.data()) != 0) {
        return failure(name(),
                       Tr::tr("cannot listen there: %1").arg(QString::fromUtf8(pcap_geterr(created))));
    }
    m_handle = handle;
    m_droppedBefore = 0;
    return {};
}

Result<LiveInterface> LiveInterface::open(Settings settings)
{
    LiveInterface opened;
    opened.m_settings = std::move(settings);
    return opened.activate().map([&] { return opened; });
}

void LiveInterface::waitForAny([[maybe_unused]] std::span<LiveInterface> interfaces, Duration patience)
{
#ifdef Q_OS_UNIX
    std::vector<pollfd> descriptors;
    for (const LiveInterface& one : interfaces) {
        descriptors.push_back({one.isAway() ? -1 : pcap_get_selectable_fd(one.m_handle.get()), POLLIN, 0});
    }
    poll(descriptors.data(), descriptors.size(),
         static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(patience).count()));
#else
    std::this_thread::sleep_for(std::min<Duration>(patience, std::chrono::milliseconds(1)));
#endif
}

int LiveInterface::read(const std::function<void(const Packet&)>& take)
{
    constexpr int mostAtOnce = 16'384;
    const auto now = std::chrono::steady_clock::now();
    if (isAway() && now - m_lastLook > std::chrono::milliseconds(250)) {
        m_lastLook = now;
        std::ignore = activate();
    }
    int count = 0;
    for (; !isAway() && count < mostAtOnce; ++count) {
        pcap_pkthdr* header = nullptr;
        const u_char* data = nullptr;
        const int status = pcap_next_ex(m_handle.get(), &header, &data);
        if (status != 1) {
            // On Linux, an interface that is merely down is no error: libpcap only asks to be called again
            // soon.
            m_handle = status < 0 || pcap_get_required_select_timeout(m_handle.get()) != nullptr ? nullptr
                                                                                                 : m_handle;
            break;
        }
        take({{Timestamp(std::chrono::seconds(header->ts.tv_sec) + (header->ts.tv_usec * m_tick))},
              m_linkType,
              Bytes(data, header->caplen),
              header->len});
    }
    return count;
}

void LiveInterface::send(Bytes frame)
{
    if (!isAway()) {
        pcap_inject(m_handle.get(), frame.data(), frame.size());
    }
}

std::int64_t LiveInterface::takeDropped()
{
    pcap_stat statistics{};
    if (isAway() || pcap_stats(m_handle.get(), &statistics) != 0) {
        return 0;
    }
    // The counters have 32 bits, and wrap.
    const std::uint32_t dropped = statistics.ps_drop + statistics.ps_ifdrop;
    return dropped - std::exchange(m_droppedBefore, dropped);
}

QString capturingCopy()
{
    return QFileInfo(QFile::symLinkTarget("/proc/self/exe")).path() + "/../lib/busproof/busproof-capture";
}

} // namespace busproof
