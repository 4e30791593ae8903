#include "cli/generated_files.hpp"

#include <fmt/format.h>

#include "cli/console.hpp"
#include "grammar/source.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {

GeneratedFiles::~GeneratedFiles() {
    if (backups_.empty()) return;
    note(fmt::format("kept {} from before this run, as {}{}", counted(backups_.size(), "file"),
                     printable(backups_.front().string()),
                     backups_.size() > 1 ? " and so on" : ""));
}

void GeneratedFiles::add(const std::filesystem::path& path, std::string_view text) {
    drafts_.try_emplace(path.lexically_normal().string(), path, text);
}

void GeneratedFiles::commit() {
    for (; !drafts_.empty(); drafts_.erase(drafts_.begin())) {
        auto& [name, draft] = *drafts_.begin();
        if (!written_.insert(name).second) {
            draft.commit();
        } else if (const auto backup = draft.commit_with_backup()) {
            backups_.push_back(*backup);
        }
    }
}

void GeneratedFiles::clear_away(const std::filesystem::path& path) {
    if (!written_.contains(path.lexically_normal().string())) backups_.push_back(set_aside(path));
}

}  // namespace rulewright::cli
