#pragma once

#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>

#include "api/game.hpp"
#include "evolve/levels/palette.hpp"

/// The calls under an editor such as the studio.
///
///     api::Document document("game.txt");
///     Layout layout = document.draft()->grid().layout(LevelId{});
///     layout.glyphs[9] = U'#';
///     document.change(api::replace_level(*document.draft(), LevelId{}, layout));
///     if (api::solve_soon(*document.draft(), LevelId{}).status == Status::Solved) document.save();
///
/// A `Document` is a game's file with its unsaved edits. Each state of it is a `Draft`, which never
/// changes, so other threads may go on solving it or making suggestions for it.
namespace rulewright::api {

/// A level that has a file of its own beside the game, as VGDL's do.
struct LevelFile {
    /// Without its folder.
    std::string name;
    std::string text;

    bool operator==(const LevelFile&) const = default;
};

/// All that an author has written of a game, decoded.
struct GameText {
    std::string text;
    std::vector<LevelFile> level_files;

    bool operator==(const GameText&) const = default;
};

struct LevelPlaces;

/// A game's text at one moment, and what it compiles to.
class Draft {
public:
    /// Text with errors makes a draft too.
    Draft(std::filesystem::path path, GameText text, LoadOptions options = {});

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] const GameText& text() const { return text_; }
    [[nodiscard]] Format format() const { return format_; }
    [[nodiscard]] const OpenedGame& opened() const { return opened_; }
    /// Whether the game was refused, but would open with `LoadOptions::lenient`.
    [[nodiscard]] bool opens_leniently() const { return opens_leniently_; }
    /// The same game's file with other text.
    [[nodiscard]] std::shared_ptr<const Draft> with_text(GameText text) const;

    /// Why its levels cannot be edited as pictures, in a sentence. Empty if they can.
    [[nodiscard]] const std::string& why_not_editable() const;
    [[nodiscard]] const LevelPlaces& places() const { return *places_; }

    // The rest throw `InputError` if the game was refused, or lacks what is asked for.

    [[nodiscard]] const GridGame& grid() const;
    /// The level with this number, from 1.
    [[nodiscard]] LevelId level(std::size_t number) const;
    /// It stays the same while the level and the rules do, wherever the level is moved. So it tells
    /// whether an earlier verdict still holds.
    [[nodiscard]] std::string level_key(LevelId level) const;
    /// The line of the text on which the level begins, from 1. It is 0 if that is not known.
    [[nodiscard]] std::size_t line_of(LevelId level) const;
    /// Worked out when it is first asked for.
    [[nodiscard]] const Anatomy& anatomy() const;
    [[nodiscard]] evolve::Palette palette() const;

private:
    std::filesystem::path path_;
    GameText text_;
    LoadOptions options_;
    Format format_;
    OpenedGame opened_;
    bool opens_leniently_ = false;
    std::shared_ptr<const LevelPlaces> places_;
    std::size_t rules_hash_ = 0;
    mutable std::mutex anatomy_mutex_;
    mutable std::optional<Anatomy> anatomy_;
};

}  // namespace rulewright::api
