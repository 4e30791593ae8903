#pragma once

#include <filesystem>
#include <optional>

#include "api/editing/draft.hpp"

namespace rulewright::api {

struct UnsavedEdits {
    /// What the files held when they were last read or saved. Later changes are merged against it.
    GameText saved;
    GameText edited;
};

/// The file beside a game that holds its unsaved edits: `.NAME.unsaved.json`. While this object
/// lives, no other may be made for the game, in any process, since they would overwrite each other.
class RecoveryFile {
public:
    /// Throws `InputError` if the game is being edited already.
    explicit RecoveryFile(const std::filesystem::path& game);
    ~RecoveryFile();
    RecoveryFile(const RecoveryFile&) = delete;
    RecoveryFile& operator=(const RecoveryFile&) = delete;

    /// A file that cannot be understood is renamed, and then an `InputError` says so.
    [[nodiscard]] std::optional<UnsavedEdits> read() const;
    /// Throws `InputError`.
    void write(const UnsavedEdits& edits) const;
    void remove() const;

private:
    std::string level_prefix_;
    std::filesystem::path path_;
    int folder_ = -1;
};

}  // namespace rulewright::api
