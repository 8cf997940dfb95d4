// What `busproof simulate` plays, and the window's menu of that name. Each writes a capture.
#pragma once

#include "base/order.h"
#include "profisafe/ipar_server.h"

namespace busproof {

struct StoryResult {
    QStringList lines; ///< What happened, for people.
    QStringList captures;
    std::map<QString, std::int64_t> figures;
};

std::span<const Verb> storyVerbs();

/// The iPar-server keeps its blocks in `archive`, or else in memory.
Result<StoryResult> playStory(const Order& order, profisafe::IParStore* archive = nullptr);

} // namespace busproof
