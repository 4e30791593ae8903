#include "cli/generated_files.hpp"

#include <fmt/core.h>

#include "cli/console.hpp"
#include "grammar/source.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {

void GeneratedFiles::write(const std::filesystem::path& path, std::string_view text) {
    const std::string earlier = read_bytes(path).value_or("");
    if (!earlier.empty() && earlier != text) clear_away(path);
    write_file(path, text);
    written_.insert(std::filesystem::absolute(path).lexically_normal());
}

void GeneratedFiles::clear_away(const std::filesystem::path& path) {
    if (written_.contains(std::filesystem::absolute(path).lexically_normal())) return;
    backups_.push_back(set_aside(path));
}

void GeneratedFiles::report() const {
    if (backups_.empty()) return;
    note(fmt::format("kept {} from before this run, as {}{}", counted(backups_.size(), "file"),
                     printable(backups_.front().string()),
                     backups_.size() > 1 ? " and so on" : ""));
}

}  // namespace rulewright::cli
