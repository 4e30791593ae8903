#pragma once

#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "grammar/diagnostic.hpp"
#include "interpreter/game_info.hpp"
#include "interpreter/play.hpp"
#include "interpreter/world.hpp"

namespace rulewright {

namespace dungeon {
class DungeonGame;
}  // namespace dungeon
namespace platformer {
class PlatformerGame;
}  // namespace platformer
namespace puzzlescript {
class PuzzleScriptGame;
}  // namespace puzzlescript

struct Anatomy;
class GridGame;

/// Playable levels from 0. People count them from 1: see `level_number`.
enum class LevelId : std::uint32_t {};

[[nodiscard]] constexpr std::size_t level_number(LevelId level) {
    return index(level) + 1;
}

/// Which engine steps a World, for games that have more than one.
enum class Engine { Fastest, Plain, Lanes64, Lanes256, Lanes512, Lanes128 };

struct WorldOptions {
    std::string seed = "0";
    /// Start where these moves lead, undo and restart included.
    Moves opening;
    /// Leave out of states what cannot affect the outcome: decoration, or a clock that
    /// `WorldInfo::move_limit` can stand for. Solutions stay the same; `locate` may not.
    bool reduce = false;
    bool keep_idle_moves = false;
    /// Fill `Successors::fired`. A rule fires when it changes something or gives a command.
    bool track_rules = false;
    Engine engine = Engine::Fastest;
    /// Also offer the restarts that give new random draws: see `WorldInfo::omits_rerolls`.
    bool rerolls = false;
    /// With `reduce`: also leave out decoration that cannot be proved harmless beforehand, as in
    /// games with `again`. The engine checks during play, so `expand` may throw
    /// `DecorationMatters`. Rules that are decoration are not tracked. Use this through
    /// `with_reduced_world`.
    bool reduce_on_trial = false;
    /// With `reduce_on_trial`, and unless rules are tracked: leave the random state out too, as
    /// long as every move has the same result for all of its possible draws. Trying every draw is
    /// slow, but it makes an endless graph finite.
    bool try_every_draw = false;
};

/// Thrown if something that a World left out under `reduce_on_trial` may affect play after all.
class DecorationMatters : public std::runtime_error {
public:
    DecorationMatters() : std::runtime_error("decoration that was left out may affect play") {}
};

/// Calls `work(options)` with options that leave out as much decoration as can be. If that proves
/// unsound, `work` is called again with options that are sure to be sound.
template <class Work>
auto with_reduced_world(WorldOptions options, Work work) {
    options.reduce = options.reduce_on_trial = true;
    try {
        return work(options);
    } catch (const DecorationMatters&) {
        options.reduce_on_trial = false;
    }
    return work(options);
}

/// A level that cannot be played, in a game whose other levels can.
class FaultyLevel : public InputError {
public:
    using InputError::InputError;
};

/// A loaded game of any format. It never changes, so threads may share it, and its Worlds and
/// Plays may outlive it.
class Game {
public:
    virtual ~Game() = default;

    [[nodiscard]] virtual const GameInfo& info() const = 0;
    [[nodiscard]] virtual std::size_t level_count() const = 0;

    /// What to show before a level; for `level_count()`, after the last.
    [[nodiscard]] virtual std::vector<std::string> messages_before(LevelId /*level*/) const {
        return {};
    }

    /// Starting a level can run rules, so both of these can throw `LimitReached`.
    [[nodiscard]] virtual std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                                       Budget& budget) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                                     Budget& budget) const = 0;

    /// A faulty board in a collection keeps its number. For such a level this throws `FaultyLevel`,
    /// as do `world` and `play`.
    virtual void require_playable(LevelId /*level*/) const {}

    /// The PuzzleScript game that plays exactly as this one does, level for level, if there is one.
    /// It lives as long as this game.
    [[nodiscard]] virtual const puzzlescript::PuzzleScriptGame* as_puzzlescript() const {
        return nullptr;
    }

    /// The dungeon or the platformer behind this game, if there is one. It lives as long as this
    /// game.
    [[nodiscard]] virtual const dungeon::DungeonGame* as_dungeon() const { return nullptr; }
    [[nodiscard]] virtual const platformer::PlatformerGame* as_platformer() const {
        return nullptr;
    }

    /// This game, if its levels are grids of glyphs. It lives as long as this game.
    [[nodiscard]] virtual const GridGame* grid() const { return nullptr; }

    /// Its decoration, mechanics, roles and habits: see `interpreter/anatomy.hpp`. Each call works
    /// them out, so keep the result.
    [[nodiscard]] virtual Anatomy anatomy() const;

    /// The same game, but these rules never fire. It is for playing and searching, not for writing
    /// out. Null if the format cannot do that.
    [[nodiscard]] virtual std::unique_ptr<GridGame> without_rules(
        std::span<const RuleId> rules) const;
};

/// The character that stands for a cell's contents in a level's text.
using Glyph = char32_t;

/// A level as it is written.
struct Layout {
    Size size;
    std::u32string glyphs;  ///< by `Cell`

    friend bool operator==(const Layout&, const Layout&) = default;
};

struct GlyphInfo {
    Glyph glyph{};
    std::vector<ObjectId> objects;
};

struct TextFile {
    std::string name;
    std::string text;
};

/// A game whose levels are grids of glyphs, and so can be edited without knowing the game.
class GridGame : public Game {
public:
    [[nodiscard]] const GridGame* grid() const final { return this; }

    [[nodiscard]] virtual std::vector<GlyphInfo> legend() const = 0;
    [[nodiscard]] virtual Layout layout(LevelId level) const = 0;

    /// The same rules with only these levels. This is cheap, since the rules are not compiled
    /// again. Throws `InputError` for a layout that the game cannot have.
    [[nodiscard]] virtual std::unique_ptr<GridGame> with_levels(
        std::vector<Layout> layouts) const = 0;

    /// The whole game, with one more level after this one.
    [[nodiscard]] virtual std::unique_ptr<GridGame> with_level_after(LevelId level,
                                                                     Layout layout) const;

    /// The whole game as files named after `stem`. The first is the one to load.
    [[nodiscard]] virtual std::vector<TextFile> files(const std::string& stem) const = 0;
    /// For telling one game from another. It may leave out comments and spacing.
    [[nodiscard]] virtual std::string canonical_text() const;
};

[[nodiscard]] std::vector<Layout> layouts_of(const GridGame& game);

}  // namespace rulewright
