#pragma once

#include <filesystem>
#include <set>
#include <string_view>
#include <vector>

namespace rulewright::cli {

/// Writes a generator's results. A file that is in the way may hold someone's work, so it is set
/// aside.
class GeneratedFiles {
public:
    /// Throws `InputError`.
    void write(const std::filesystem::path& path, std::string_view text);
    /// Moves a file out of the way, unless this run wrote it. Throws `InputError`.
    void clear_away(const std::filesystem::path& path);

    /// Tells the user of what was moved.
    void report() const;

private:
    std::set<std::filesystem::path> written_;
    std::vector<std::filesystem::path> backups_;
};

}  // namespace rulewright::cli
