#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/draft_file.hpp"

namespace rulewright::cli {

/// Writes a generator's results. A file that is in the way may hold someone's work, so it is set
/// aside. Failures are `InputError`s.
class GeneratedFiles {
public:
    GeneratedFiles() = default;
    /// Tells the user what was set aside, also when the run has failed.
    ~GeneratedFiles();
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
    std::vector<std::filesystem::path> backups_;
};

}  // namespace rulewright::cli
