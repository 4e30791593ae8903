#include "api/editing/bookmark.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "api/result.hpp"
#include "api/values.hpp"
#include "grammar/source.hpp"

namespace rulewright::api {
namespace {

constexpr int bookmark_version = 1;

/// Writing through a link would replace some other file.
bool may_hold_bookmark(const std::filesystem::path& path) {
    std::error_code missing;
    const auto status = std::filesystem::symlink_status(path, missing);
    return !path.empty() &&
           (!std::filesystem::exists(status) || std::filesystem::is_regular_file(status));
}

}  // namespace

Bookmark::Bookmark(const std::filesystem::path& game) {
    const std::filesystem::path file = std::filesystem::absolute(file_behind(game));
    path_ = file.parent_path() / fmt::format(".{}.bookmark.json", file.filename().string());
    if (!may_hold_bookmark(path_)) return;
    try {
        const Json level = Json::parse(read_bytes(path_).value_or("")).at("level");
        if (level.is_number_unsigned()) level_ = std::clamp<std::size_t>(level, 1, largest_number);
    } catch (const std::exception&) {
        level_ = 1;
    }
}

void Bookmark::move_to(std::size_t level) {
    if (std::exchange(level_, level) == level || !may_hold_bookmark(path_)) return;
    std::error_code ignored;
    if (level <= 1) {
        std::filesystem::remove(path_, ignored);
        return;
    }
    try {
        write_file(path_, Json{{"version", bookmark_version}, {"level", level}}.dump() + '\n');
    } catch (const InputError&) {
        return;  // the folder is read-only, or the disk is full
    }
}

}  // namespace rulewright::api
