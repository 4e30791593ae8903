#include "studio/bulletin.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

namespace rulewright::studio {

std::string json_text(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void Bulletin::post(const std::string& topic, const Json& news) {
    std::string text = json_text(news);
    const std::lock_guard lock(mutex_);
    notices_[topic] = {++serial_, std::move(text)};
    posted_.notify_all();
}

std::string Bulletin::wait(std::uint64_t after, Seconds patience) {
    std::unique_lock lock(mutex_);
    posted_.wait_for(lock, patience, [&] { return serial_ > after || closed_; });
    std::vector<std::string> members;
    for (const auto& [topic, notice] : notices_) {
        if (notice.serial > after) members.push_back(fmt::format(R"("{}":{})", topic, notice.json));
    }
    return fmt::format(R"({{"serial":{},"closed":{},"topics":{{{}}}}})", serial_, closed_,
                       fmt::join(members, ","));
}

void Bulletin::close() {
    const std::lock_guard lock(mutex_);
    closed_ = true;
    posted_.notify_all();
}

}  // namespace rulewright::studio
