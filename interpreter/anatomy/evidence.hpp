#pragma once

// How a game's anatomy (interpreter/anatomy.hpp) is worked out:
// 1. The format gathers `Evidence` about each object, such as whether it moves or can affect who
//    wins. PuzzleScript reads that from its rules (interpreter/puzzlescript/anatomy/), which also
//    give its mechanics. Other formats watch some random play (from_play.cpp).
// 2. roles.cpp gives each object a role, from the evidence and from where it stands in the levels.
// 3. habits.hpp finds what all of the levels have in common.

#include <map>

#include "interpreter/anatomy.hpp"
#include "interpreter/game.hpp"

/// Each format gathers this evidence about a game's objects from its rules. `anatomy_from` combines
/// it with the levels to find the roles and habits, in the same way for every format.
namespace rulewright {

struct ObjectEvidence {
    /// The same for objects that the mechanics cannot tell apart.
    ObjectId kind{};
    /// It can change who wins.
    bool matters = true;
    bool is_player = false;
    /// It may fill a cell that holds nothing else.
    bool is_ground = false;
    /// Winning depends on it directly.
    bool in_goal = false;
    bool moves = false;
    /// It can move, come or go.
    bool changes = false;
    /// The player cannot share its cell.
    bool is_solid = false;
    /// It is never seen, or is cleared away every turn.
    bool is_temporary = false;
};

struct Evidence {
    std::vector<ObjectEvidence> objects;  ///< by `ObjectId`
    /// Roles that the author has given, which override the evidence.
    std::map<ObjectId, Role> given_roles;
    bool keeps_habits = true;
};

/// Finds the objects' roles and the habits. The caller adds the mechanics and decoration.
[[nodiscard]] Anatomy anatomy_from(const Game& game, const Evidence& evidence);

/// For formats whose rules are not analysed. It gathers the evidence from a little random play, and
/// makes each rule a mechanic of its own.
[[nodiscard]] Anatomy anatomy_from_play(const Game& game);

}  // namespace rulewright
