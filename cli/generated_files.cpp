#include "cli/generated_files.hpp"

#include <fmt/format.h>

#include "cli/console.hpp"
#include "grammar/source.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {
namespace {

std::filesystem::path full_name(const std::filesystem::path& path) {
    return std::filesystem::absolute(path).lexically_normal();
}

}  // namespace

void GeneratedFiles::write(const std::filesystem::path& path, std::string_view text) {
    const std::filesystem::path file = file_behind(path);
    if (written_.insert(full_name(path)).second) {
        const std::string earlier = read_bytes(file).value_or("");
        if (!earlier.empty() && earlier != text) backups_.push_back(set_aside(file));
    }
    write_file(file, text);
}

void GeneratedFiles::clear_away(const std::filesystem::path& path) {
    if (written_.contains(full_name(path))) return;
    backups_.push_back(set_aside(path));
}

void GeneratedFiles::report() const {
    if (backups_.empty()) return;
    note(fmt::format("kept {} from before this run, as {}{}", counted(backups_.size(), "file"),
                     printable(backups_.front().string()),
                     backups_.size() > 1 ? " and so on" : ""));
}

}  // namespace rulewright::cli
