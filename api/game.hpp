#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "api/values.hpp"
#include "interpreter/load.hpp"

namespace rulewright::api {

/// All that a game was loaded from.
struct GameInput {
    Source source;
    LoadOptions options;
};

/// A game with what was said of it as it was read. Every call takes one of these.
struct OpenedGame {
    /// The path as it was given, for messages and for matching stored solutions.
    std::string name;
    /// Null if the game was refused.
    std::shared_ptr<const Game> game;
    Diagnostics diagnostics;
    /// Null if the game was built in code, or its file could not be read.
    std::shared_ptr<const GameInput> input;

    /// The game. Throws `InputError` with its errors if it was refused.
    [[nodiscard]] const Game& usable() const;
    /// A game that opened can have these too: faulty levels, and what `lenient` carried on after.
    [[nodiscard]] Diagnostics errors() const;
    [[nodiscard]] std::size_t warning_count() const;
};

/// These report bad input in the result. The path `-` stands for standard input.
[[nodiscard]] OpenedGame try_open_file(const std::filesystem::path& path,
                                       const LoadOptions& options = {});
[[nodiscard]] OpenedGame try_open_text(std::string_view text, const LoadOptions& options = {},
                                       const std::string& name = "<text>");
/// For a text that has been read or decoded already.
[[nodiscard]] OpenedGame try_open_source(const Source& source, const LoadOptions& options = {});

/// These throw `InputError` if the game is refused.
[[nodiscard]] OpenedGame open_file(const std::filesystem::path& path,
                                   const LoadOptions& options = {});
[[nodiscard]] OpenedGame open_text(std::string_view text, const LoadOptions& options = {},
                                   const std::string& name = "<text>");

/// Level files and solutions come from a file or from a string by these two.
using rulewright::decode_source;
using rulewright::read_source;

[[nodiscard]] Choices<Format> format_choices();
/// "PuzzleScript, VGDL, ... or a platformer level".
[[nodiscard]] std::string formats_in_words();

/// Whether the game's board is a set of named rooms rather than a picture.
[[nodiscard]] bool has_rooms(const Game& game);

}  // namespace rulewright::api
