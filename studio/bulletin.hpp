#pragma once

#include <condition_variable>
#include <map>
#include <mutex>

#include "api/result.hpp"

namespace rulewright::studio {

using api::Json;

/// Bytes that are not UTF-8, as a file's name may have, are replaced.
[[nodiscard]] std::string json_text(const Json& json);

/// The latest news on each topic. Only the latest is kept, so a slow page never falls behind, and a
/// page that is reloaded gets all that it needs by asking for everything. Any thread may use it.
class Bulletin {
public:
    void post(const std::string& topic, const Json& news);

    /// Waits until something has been posted after this serial number, or the time is up. Gives
    /// `{"serial": 7, "topics": {...}}`.
    [[nodiscard]] std::string wait(std::uint64_t after, Seconds patience);

    /// From now on, nobody is kept waiting.
    void close();

private:
    struct Notice {
        std::uint64_t serial = 0;
        std::string json;
    };

    std::mutex mutex_;
    std::condition_variable posted_;
    std::map<std::string, Notice> notices_;
    std::uint64_t serial_ = 0;
    bool closed_ = false;
};

}  // namespace rulewright::studio
