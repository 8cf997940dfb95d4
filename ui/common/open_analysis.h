// The analysis that the pages show. It never changes, so workers may read it too.
#pragma once

#include "analysis/diagnosis.h"
#include "base/scratch_folder.h"
#include "store/history_reader.h"
#include "store/summary_store.h"

namespace busproof::ui {

struct OpenAnalysis {
    OpenAnalysis(StoredAnalysis analysis, std::shared_ptr<ScratchFolder> folder)
        : stored(std::move(analysis)), scratch(std::move(folder))
    {}
    Q_DISABLE_COPY_MOVE(OpenAnalysis)
    ~OpenAnalysis() = default;

    const Summary& summary() const { return stored.summary; }

    /// Opens the project for `read(HistoryReader&)`. For workers.
    template <typename Read>
    auto readHistory(const Read& read) const
    {
        return openProject(stored.ref.project).and_then([&](const std::unique_ptr<Database>& database) {
            HistoryReader history(*database, stored.ref.id);
            auto value = read(history);
            return database->status().map([&] { return std::move(value); });
        });
    }

    StoredAnalysis stored;
    Diagnosis diagnosis{stored.summary};
    std::shared_ptr<ScratchFolder> scratch; ///< Keeps an unsaved project alive for workers.
};

using SharedAnalysis = std::shared_ptr<const OpenAnalysis>;

} // namespace busproof::ui
