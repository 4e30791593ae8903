#pragma once

#include <map>

#include "interpreter/anatomy.hpp"
#include "interpreter/game.hpp"

/// Each format says what its rules show of a game. Its levels then settle the roles and the habits,
/// in the same way for every format.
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
    bool is_fleeting = false;
};

struct Evidence {
    std::vector<ObjectEvidence> objects;  ///< by `ObjectId`
    /// The author's word, which outranks the rest.
    std::map<ObjectId, Role> given_roles;
    bool keeps_habits = true;
};

/// The objects and habits. The caller adds the rules.
[[nodiscard]] Anatomy anatomy_from(const Game& game, const Evidence& evidence);

/// For formats whose rules are not analysed: what a little random play shows, with each rule a
/// mechanic of its own.
[[nodiscard]] Anatomy anatomy_from_play(const Game& game);

}  // namespace rulewright
