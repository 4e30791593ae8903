#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "interpreter/game.hpp"

/// A compiled PuzzleScript game: what both engines run. Names, properties and relative
/// directions are gone, and each rule is spelt out in every form that it takes.
namespace rulewright::puzzlescript {

enum class LayerId : std::uint16_t {};

/// What a cell's layer is about to do. The first four equal `Direction`.
enum class Motion : std::uint8_t { Up, Down, Left, Right, Action };

inline constexpr std::size_t motion_count = 5;

/// One bit for each `Motion`.
using Motions = std::uint8_t;

inline constexpr Motions every_motion = (1U << motion_count) - 1;

[[nodiscard]] constexpr Motions motion_bit(Motion motion) {
    return static_cast<Motions>(1U << index(motion));
}

struct LayerMotions {
    LayerId layer{};
    Motions motions = 0;

    bool operator==(const LayerMotions&) const = default;
};

struct CellTest {
    std::vector<ObjectId> present;
    std::vector<ObjectId> absent;
    /// At least one of each list.
    std::vector<std::vector<ObjectId>> any_of;
    /// Each of the motions.
    std::vector<LayerMotions> moving;
    std::vector<LayerId> stationary;

    bool operator==(const CellTest&) const = default;
};

/// All removals are applied before all additions.
struct CellEdit {
    std::vector<ObjectId> remove;
    /// Layers to lose all their objects.
    std::vector<LayerId> vacate;
    std::vector<ObjectId> add;
    std::vector<LayerMotions> stop;
    /// Layers to lose all their motions. A rigid rule also marks them as belonging to its group.
    std::vector<LayerId> redirect;
    std::vector<LayerMotions> start;
    /// One of these, ascending, is drawn and added; its layer loses its objects and motions.
    std::vector<ObjectId> random_object;
    /// Each of these, ascending, then draws a direction.
    std::vector<LayerId> random_direction;

    bool operator==(const CellEdit&) const = default;
};

struct CellRule {
    CellTest test;
    CellEdit edit;

    bool operator==(const CellRule&) const = default;
};

/// Adjacent cells along the rule's direction. Empty between two ellipses in a row.
using Segment = std::vector<CellRule>;

/// One to three segments, with an ellipsis between each two. The first and last are not empty.
using Pattern = std::vector<Segment>;

struct Commands {
    bool again = false;
    bool cancel = false;
    bool checkpoint = false;
    bool restart = false;
    bool win = false;
    bool sound = false;
    std::optional<std::string> message;

    bool operator==(const Commands&) const = default;
};

struct Rule {
    RuleId source{};
    Direction direction = Direction::Right;
    /// One for each bracket; at least one.
    std::vector<Pattern> patterns;
    /// False if there are only commands after the arrow.
    bool rewrites = true;
    bool rigid = false;
    Commands commands;
};

inline constexpr std::size_t max_rigid_groups = 30;

struct Group {
    std::vector<Rule> rules;
    bool random = false;
    /// From 1, in order, among the early groups that have a rigid rule; otherwise 0. Below 32.
    std::uint8_t rigid_code = 0;
};

/// Groups that run in order: once or, between `startloop` and `endloop`, until nothing changes.
struct Block {
    std::vector<Group> groups;
    bool loops = false;
};

using Phase = std::vector<Block>;

struct Switches {
    bool run_rules_on_level_start = false;
    bool require_player_movement = false;
    bool no_action = false;
    bool no_undo = false;
    bool no_restart = false;
    bool real_time = false;
    /// Sokoban's rule for a level that starts solved: the win conditions count only after a turn
    /// that began with them unmet. No PuzzleScript setting turns this on.
    bool must_be_disturbed = false;
};

struct Program {
    /// Objects are numbered as they stand in the collision layers. `RuleId` is the position in
    /// `syntax::Tree::rules`, counting rules but not loop marks.
    GameInfo info;
    std::vector<LayerId> layer_of;              ///< by `ObjectId`
    std::vector<std::vector<ObjectId>> layers;  ///< by `LayerId`
    /// Every glyph that a level may use, in lower case, with only the objects that it names.
    std::vector<GlyphInfo> legend;
    /// Fills the background layer of a level that puts nothing on that layer.
    ObjectId background{};
    Thing player;
    Phase early;
    Phase late;
    std::vector<Goal> win_conditions;
    Switches switches;
};

}  // namespace rulewright::puzzlescript
