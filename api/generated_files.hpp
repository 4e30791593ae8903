#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "api/files.hpp"
#include "grammar/draft_file.hpp"

namespace rulewright::api {

/// Writes a generator's results. A file that is in the way may hold someone's work, so it is set
/// aside. Failures are `InputError`s.
class GeneratedFiles {
public:
    explicit GeneratedFiles(OnSetAside on_set_aside) : on_set_aside_(std::move(on_set_aside)) {}
    GeneratedFiles(const GeneratedFiles&) = delete;
    GeneratedFiles& operator=(const GeneratedFiles&) = delete;

    /// No file changes before `commit`, so files that belong together are replaced together.
    void add(const std::filesystem::path& path, std::string_view text);
    void commit();
    /// Moves a file out of the way, unless this run wrote it.
    void clear_away(const std::filesystem::path& path);

private:
    std::map<std::string, DraftFile> drafts_;
    std::set<std::string> written_;
    OnSetAside on_set_aside_;
};

}  // namespace rulewright::api
