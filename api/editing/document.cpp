#include "api/editing/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <list>
#include <map>
#include <utility>

#include "api/editing/recovery.hpp"
#include "grammar/draft_file.hpp"
#include "grammar/encoding.hpp"
#include "grammar/merge.hpp"
#include "interpreter/vgdl/level_files.hpp"

namespace rulewright::api {
namespace {

std::optional<GameText> merge_games(const GameText& base, GameText mine, const GameText& theirs) {
    const std::optional<std::string> text = merge_texts(base.text, mine.text, theirs.text);
    if (!text) return std::nullopt;
    mine.text = *text;
    std::vector<LevelFile>& files = mine.level_files;
    if (files == base.level_files) files = theirs.level_files;
    if (files == theirs.level_files || theirs.level_files == base.level_files) return mine;
    for (const GameText* other : {&base, &theirs}) {
        if (!std::ranges::equal(files, other->level_files, {}, &LevelFile::name, &LevelFile::name))
            return std::nullopt;
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        const std::optional<std::string> level =
            merge_texts(base.level_files[i].text, files[i].text, theirs.level_files[i].text);
        if (!level) return std::nullopt;
        files[i].text = *level;
    }
    return mine;
}

std::map<std::filesystem::path, std::string> texts_by_path(const std::filesystem::path& path,
                                                           const GameText& game) {
    std::map<std::filesystem::path, std::string> texts{{path, game.text}};
    for (const LevelFile& file : game.level_files)
        texts[path.parent_path() / file.name] = file.text;
    return texts;
}

[[noreturn]] void refuse_to_overwrite(const std::filesystem::path& path) {
    Source{path.string(), ""}.fail({}, "another program has changed this file, so it is not saved");
}

/// A file's new bytes, written beside it and ready to take its place.
struct PendingSave {
    PendingSave(std::filesystem::path file, std::optional<std::string> bytes,
                const std::optional<std::string>& encoded, const std::string& text)
        : path(std::move(file)),
          old_bytes(std::move(bytes)),
          keeps_encoding(encoded.has_value()),
          draft(path, encoded.value_or(text)) {}

    std::filesystem::path path;
    std::optional<std::string> old_bytes;
    bool keeps_encoding;
    DraftFile draft;
};

}  // namespace

Document::Document(const std::filesystem::path& path, const DocumentOptions& options)
    : path_(path), options_(options.load) {
    std::error_code missing;
    if (path == "-" || !path.has_filename() || is_stream(path) ||
        std::filesystem::is_directory(path, missing))
        Source{path.string(), ""}.fail({}, "only a regular file can be edited");
    recovery_ = std::make_unique<RecoveryFile>(path);
    const std::optional<GameText> on_disk = read_files();
    is_missing_ = !on_disk;
    saved_ = on_disk.value_or(GameText{options.text_if_new});
    std::optional<UnsavedEdits> edits;
    try {
        edits = recovery_->read();
    } catch (const InputError& error) {
        note_ = error.what();
    }
    draft_ = std::make_shared<const Draft>(path, edits ? edits->edited : saved_, options_);
    if (!edits) return;
    const GameText opened = std::exchange(saved_, edits->saved);
    refresh();
    earlier_.clear();
    if (draft_->text() == opened) return;
    earlier_.push_back(opened);
    note_ = "Your unsaved edits from last time have been recovered. Undo takes them back.";
}

Document::~Document() = default;

void Document::change(std::shared_ptr<const Draft> draft) {
    if (draft->text() == draft_->text()) return;
    push_step();
    draft_ = std::move(draft);
    protect(draft_->text());
}

bool Document::type(std::string_view before, std::string_view text) {
    GameText typed = draft_->text();
    const std::optional<std::string> merged =
        merge_texts(before, decode_source(path_.string(), text).text, typed.text);
    if (!merged) return false;
    if (*merged == typed.text) return true;
    typed.text = *merged;
    if (!is_typing_) push_step();
    is_typing_ = true;
    show(std::move(typed));
    return true;
}

void Document::undo() {
    if (earlier_.empty()) return;
    is_typing_ = false;
    note_.clear();
    later_.push_back(draft_->text());
    show(std::move(earlier_.back()));
    earlier_.pop_back();
}

void Document::redo() {
    if (later_.empty()) return;
    earlier_.push_back(draft_->text());
    show(std::move(later_.back()));
    later_.pop_back();
}

void Document::refresh() {
    const std::optional<GameText> on_disk = read_files();
    is_missing_ = !on_disk;
    conflicting_.reset();
    // An editor may remove or empty a file on its way to saving it.
    if (!on_disk || *on_disk == saved_) return protect(draft_->text());
    std::optional<GameText> merged = merge_games(saved_, draft_->text(), *on_disk);
    if (!merged) {
        conflicting_ = on_disk;
        return;
    }
    saved_ = *on_disk;
    if (*merged == draft_->text()) return protect(*merged);
    push_step();
    if (*merged != saved_)
        note_ = "A change made elsewhere has been merged with your unsaved edits.";
    show(std::move(*merged));
}

void Document::revert() {
    const std::optional<GameText> on_disk = read_files();
    if (!on_disk) Source{path_.string(), ""}.fail({}, "there is no saved version to go back to");
    push_step();
    conflicting_.reset();
    is_missing_ = false;
    saved_ = *on_disk;
    show(saved_);
}

void Document::save() {
    refresh();
    if (conflicting_) refuse_to_overwrite(path_);
    write_files(is_missing_ ? GameText{"", saved_.level_files} : saved_, false);
}

void Document::save_over_conflict() {
    refresh();
    if (!conflicting_) return save();
    write_files(GameText(*conflicting_), true);
}

void Document::write_files(const GameText& on_disk, bool keep_old) {
    const auto expected = texts_by_path(path_, on_disk);
    const auto wanted = texts_by_path(path_, draft_->text());
    // All is written out before anything is replaced, so a full disk leaves every file as it was.
    std::list<PendingSave> pending;
    for (const auto& [path, text] : wanted) {
        const std::optional<std::string> bytes = read_bytes(path);
        const std::string old = decode_source(path.string(), bytes.value_or("")).text;
        if (bytes && old == text) continue;
        if (!old.empty() && (!expected.contains(path) || expected.at(path) != old))
            refuse_to_overwrite(path);
        pending.emplace_back(path, bytes, encode_like(bytes.value_or(""), text), text);
    }
    for (const PendingSave& file : pending) {
        if (read_bytes(file.path) != file.old_bytes) refuse_to_overwrite(file.path);
    }
    note_.clear();
    for (PendingSave& file : pending) {
        if (file.keeps_encoding && !keep_old) {
            file.draft.commit();
        } else if (const auto backup = file.draft.commit_with_backup()) {
            note_ += fmt::format(
                "{}The other version is kept as {}. ",
                file.keeps_encoding ? ""
                                    : "The file's encoding lacks a character, so it is now UTF-8. ",
                backup->filename().string());
        }
    }
    for (const auto& [path, text] : expected) {
        if (!wanted.contains(path) && std::filesystem::exists(path)) set_aside(path);
    }
    saved_ = draft_->text();
    conflicting_.reset();
    is_missing_ = is_typing_ = false;
    protect(saved_);
}

void Document::push_step() {
    constexpr std::size_t most_bytes = std::size_t{128} << 20;
    earlier_.push_back(draft_->text());
    if (earlier_.size() * earlier_.back().text.size() > most_bytes) earlier_.pop_front();
    later_.clear();
    is_typing_ = false;
    note_.clear();
}

/// The text is made safe before it is compiled, whatever the compiler may make of it.
void Document::show(GameText text) {
    protect(text);
    draft_ = draft_->with_text(std::move(text));
}

void Document::protect(const GameText& text) {
    recovery_fault_.clear();
    if (text == saved_ && !is_missing_) return recovery_->remove();
    try {
        recovery_->write({saved_, text});
    } catch (const InputError& error) {
        recovery_fault_ = error.what();
    }
}

std::optional<GameText> Document::read_files() const {
    std::error_code error;
    if (!std::filesystem::exists(path_, error) && !error) return std::nullopt;
    const Source source = read_source(path_);
    if (source.text.empty()) return std::nullopt;
    GameText game{source.text};
    // A typing mistake may hide that a game is VGDL, but its levels have not gone.
    const bool has_level_files = !saved_.level_files.empty() ||
                                 options_.format.value_or(detect_format(source)) == Format::Vgdl;
    if (!has_level_files || !options_.levels.empty()) return game;
    for (const std::filesystem::path& file : vgdl::level_files_beside(path_))
        game.level_files.push_back({file.filename().string(), read_source(file).text});
    return game;
}

}  // namespace rulewright::api
