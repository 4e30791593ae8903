#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "evolve/design.hpp"

namespace rulewright::evolve {

/// Where a run keeps its results, report, log and checkpoint. Every failure to write is an
/// `InputError`, and leaves the files that were there whole.
class Folder {
public:
    /// Makes the folder and locks it against other runs. Unless resuming, it must be empty.
    Folder(std::filesystem::path path, bool resume);
    ~Folder();
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;

    [[nodiscard]] std::filesystem::path checkpoint_path() const;
    [[nodiscard]] std::optional<std::string> read_checkpoint() const;
    void write_checkpoint(const std::string& text) const;
    void write_origin(const std::string& text) const;

    /// Cuts the log back to its first generations, and returns them.
    std::vector<Generation> rewind_log(std::size_t generations);
    /// Appends the generations that the log does not have yet.
    void extend_log(const std::vector<Generation>& history);

    /// Writes the games, their solutions and the report, and fills in the results' file names.
    void publish(const std::string& title, std::vector<Result>& results,
                 const std::vector<Generation>& history);
    /// The new names of the games that someone had edited, and that were renamed rather than
    /// overwritten.
    [[nodiscard]] const std::vector<std::filesystem::path>& edited() const { return edited_; }

private:
    void keep_if_edited(const std::string& name);
    void remove_own(const std::string& name);
    void remove_level_files(const std::string& stem, std::size_t first);
    void record(std::set<std::string> fingerprints);
    void write_if_changed(const std::string& name, const std::string& text);

    std::filesystem::path path_;
    int lock_ = -1;
    std::size_t logged_ = 0;
    std::map<std::string, std::string> written_;
    /// The fingerprints of the games that the run has written, also before it was resumed.
    std::set<std::string> own_;
    std::vector<std::filesystem::path> edited_;
};

/// These read a file of the run in a folder, without locking the folder. Empty if there is none.
[[nodiscard]] std::string peek_at_checkpoint(const std::filesystem::path& folder);
[[nodiscard]] std::string peek_at_origin(const std::filesystem::path& folder);
[[nodiscard]] std::string peek_at_rules(const std::filesystem::path& folder);

/// `evolved/NAME-1`, or the first higher number that does not exist yet.
[[nodiscard]] std::filesystem::path fresh_folder(const std::string& name);

}  // namespace rulewright::evolve
