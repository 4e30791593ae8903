#pragma once

#include <deque>

#include "api/editing/draft.hpp"

namespace rulewright::api {

class RecoveryFile;

struct DocumentOptions {
    LoadOptions load;
    /// What to begin with if the file is missing or empty. It is not written until it is saved.
    std::string text_if_new;
};

/// A game's files while they are being edited. It serves one thread at a time.
///
/// No edit is lost. Each is written to a recovery file at once, and is there again when the game is
/// next opened. A change that another program makes is merged with the unsaved edits. If both touch
/// the same lines, the document is in conflict, and neither version is given up unasked.
class Document {
public:
    /// Throws `InputError` if the file cannot be read, or another document has it open.
    explicit Document(const std::filesystem::path& path, const DocumentOptions& options = {});
    ~Document();
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    [[nodiscard]] const std::shared_ptr<const Draft>& draft() const { return draft_; }
    [[nodiscard]] bool is_saved() const { return !is_missing_ && draft_->text() == saved_; }
    [[nodiscard]] bool in_conflict() const { return conflicting_.has_value(); }
    /// Why unsaved edits cannot be written to the recovery file. Empty if they can.
    [[nodiscard]] const std::string& recovery_fault() const { return recovery_fault_; }
    /// What the user should know of the latest opening, merging or saving. Mostly empty.
    [[nodiscard]] const std::string& note() const { return note_; }

    /// One step, which `undo` takes back.
    void change(std::shared_ptr<const Draft> draft);
    /// The user has turned `before` into `text`. If the draft has changed meanwhile, both changes
    /// are kept; if they clash, this does nothing and returns false. A run of typing is one step.
    [[nodiscard]] bool type(std::string_view before, std::string_view text);

    [[nodiscard]] bool can_undo() const { return !earlier_.empty(); }
    [[nodiscard]] bool can_redo() const { return !later_.empty(); }
    void undo();
    void redo();

    /// Takes in what other programs have written, as one step. Throws `InputError`.
    void refresh();
    /// Gives up the unsaved edits for what the files hold, as one step. Throws `InputError`.
    void revert();

    /// Replaces each changed file whole, in its own encoding and with its own line endings. Throws
    /// `InputError` if that fails or the document is in conflict, and the edits are then kept.
    void save();
    /// Ends a conflict: the other version is renamed to `FILE.~1~`, and this one is saved.
    void save_over_conflict();

private:
    void push_step();
    void show(GameText text);
    void protect(const GameText& text);
    void write_files(const GameText& on_disk, bool keep_old);
    [[nodiscard]] std::optional<GameText> read_files() const;

    std::filesystem::path path_;
    LoadOptions options_;
    std::unique_ptr<RecoveryFile> recovery_;
    std::shared_ptr<const Draft> draft_;
    /// The version of the files that the draft descends from.
    GameText saved_;
    std::optional<GameText> conflicting_;
    std::deque<GameText> earlier_;
    std::deque<GameText> later_;
    bool is_missing_ = false;
    bool is_typing_ = false;
    std::string recovery_fault_;
    std::string note_;
};

}  // namespace rulewright::api
