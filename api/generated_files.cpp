#include "api/generated_files.hpp"

#include "grammar/source.hpp"

namespace rulewright::api {

void GeneratedFiles::add(const std::filesystem::path& path, std::string_view text) {
    drafts_.try_emplace(path.lexically_normal().string(), path, text);
}

void GeneratedFiles::commit() {
    for (; !drafts_.empty(); drafts_.erase(drafts_.begin())) {
        auto& [name, draft] = *drafts_.begin();
        if (!written_.insert(name).second) {
            draft.commit();
        } else if (const auto backup = draft.commit_with_backup()) {
            if (on_set_aside_) on_set_aside_(*backup);
        }
    }
}

void GeneratedFiles::clear_away(const std::filesystem::path& path) {
    if (written_.contains(path.lexically_normal().string())) return;
    const std::filesystem::path backup = set_aside(path);
    if (on_set_aside_) on_set_aside_(backup);
}

}  // namespace rulewright::api
