#pragma once

#include <filesystem>
#include <optional>

#include "api/game.hpp"
#include "api/result.hpp"

namespace rulewright::api {

enum class PictureKind { Png, Gif };

/// By the file's ending. Throws `InputError` for another, or if the file is there and of another
/// kind.
[[nodiscard]] PictureKind picture_kind_for(const std::filesystem::path& path);

inline constexpr Range scale_range{1, 100};

struct RenderOptions {
    LevelList level;
    /// By default none for a PNG, and for a GIF a solution.
    std::optional<Moves> moves;
    PictureKind kind = PictureKind::Png;
    /// Where to write the picture. Its ending then says what kind it is.
    std::optional<std::filesystem::path> out;
    /// Pixels for each pixel of a sprite. By default, what suits the level.
    std::optional<int> scale;
    /// The time is for finding a solution and drawing it, by default one minute and five.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
};

struct RenderResult : CallResult {
    LevelId level{};
    Moves moves;
    /// The file's bytes. Empty if no solution was found to show, and then a note says so.
    std::string picture;
    /// Empty unless it was written.
    std::string file;
};

/// Draws the board after the moves, or animates them. Throws `LimitReached`.
[[nodiscard]] RenderResult render(const OpenedGame& game, const RenderOptions& options = {});

[[nodiscard]] std::vector<Json> json_lines(const RenderResult& result);

}  // namespace rulewright::api
