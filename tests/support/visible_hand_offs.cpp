// For ThreadSanitizer only. Debian's Qt is not instrumented, so the order that its queues give is invisible,
// and each hand-off looks like a race. These stand-ins repeat just that order with atomics.
#include <QThreadPool>

#include <dlfcn.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <cstdarg>

namespace {

template <typename Function>
Function* ofQt(const char* symbol)
{
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, symbol));
}

class HandOff {
public:
    void give() { m_count.fetch_add(1, std::memory_order_release); }
    void take() const { std::ignore = m_count.load(std::memory_order_acquire); }

private:
    std::atomic<int> m_count = 0;
};

HandOff finishedJobs;

struct QueuedCall : QtPrivate::QSlotObjectBase {
    explicit QueuedCall(QSlotObjectBase* wrapped) : QSlotObjectBase(&operate), slot(wrapped)
    {
        posted.give();
    }

    static void operate(int operation, QSlotObjectBase* base, QObject* receiver, void** arguments,
                        bool* /*same*/)
    {
        // NOLINTNEXTLINE(cppcoreguidelines-pro-type-static-cast-downcast): the base has no virtual function.
        const auto* self = static_cast<QueuedCall*>(base);
        self->posted.take();
        if (operation == Call) {
            self->slot->call(receiver, arguments);
        } else if (operation == Destroy) {
            self->slot->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase* slot;
    HandOff posted;
};

struct PooledJob : QRunnable {
    explicit PooledJob(std::function<void()> wrapped) : work(std::move(wrapped)) { started.give(); }

    void run() override
    {
        started.take();
        std::exchange(work, {})();
        finishedJobs.give();
    }

    std::function<void()> work;
    HandOff started;
};

} // namespace

bool QMetaObject::invokeMethodImpl(QObject* object, QtPrivate::QSlotObjectBase* slot, Qt::ConnectionType type,
                                   void* ret)
{
    return ofQt<bool(QObject*, QtPrivate::QSlotObjectBase*, Qt::ConnectionType, void*)>(
        "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv")(
        object, new QueuedCall(slot), type, ret);
}

void QThreadPool::start(std::function<void()> functionToRun, int priority)
{
    start(new PooledJob(std::move(functionToRun)), priority);
}

bool QThreadPool::waitForDone(int msecs)
{
    const bool isDone = ofQt<bool(QThreadPool*, int)>("_ZN11QThreadPool11waitForDoneEi")(this, msecs);
    finishedJobs.take();
    return isDone;
}

// QProcess starts a child that shares its memory, which the sanitizer does not survive. A fork does as well.
extern "C" int clone(int (*fn)(void*), void* /*stack*/, int /*flags*/, void* arg, ...) noexcept
{
    const pid_t child = fork();
    if (child == 0) {
        _exit(fn(arg));
    }
    va_list rest; // NOLINT(cppcoreguidelines-init-variables)
    va_start(rest, arg);
    *va_arg(rest, int*) = static_cast<int>(syscall(SYS_pidfd_open, child, 0));
    va_end(rest);
    return child;
}
