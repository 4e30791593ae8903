#include "cli/generated_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>

#include "cli/console.hpp"
#include "grammar/source.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {
namespace {

bool worth_keeping(const std::filesystem::path& path, std::string_view replacement) {
    std::error_code unreadable;
    if (!std::filesystem::is_regular_file(path, unreadable) ||
        std::filesystem::is_empty(path, unreadable))
        return false;
    std::ifstream file(path, std::ios::binary);
    return !std::equal(replacement.begin(), replacement.end(), std::istreambuf_iterator(file),
                       std::istreambuf_iterator<char>());
}

}  // namespace

void GeneratedFiles::write(const std::filesystem::path& path, std::string_view text) {
    if (worth_keeping(path, text)) clear_away(path);
    write_file(path, text);
    written_.insert(std::filesystem::absolute(path).lexically_normal());
}

void GeneratedFiles::clear_away(const std::filesystem::path& path) {
    if (written_.contains(std::filesystem::absolute(path).lexically_normal())) return;
    std::filesystem::path backup;
    for (int number = 1; backup.empty() || std::filesystem::exists(backup); ++number)
        backup = fmt::format("{}.~{}~", path.string(), number);
    std::error_code error;
    std::filesystem::rename(path, backup, error);
    if (error) {
        throw InputError(
            fmt::format("cannot move {} out of the way: {}", path.string(), error.message()));
    }
    backups_.push_back(backup);
}

void GeneratedFiles::report() const {
    if (backups_.empty()) return;
    note(fmt::format("kept {} from before this run, as {}{}", counted(backups_.size(), "file"),
                     printable(backups_.front().string()),
                     backups_.size() > 1 ? " and so on" : ""));
}

}  // namespace rulewright::cli
