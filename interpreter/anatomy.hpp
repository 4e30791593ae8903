#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interpreter/world.hpp"

/// What a game is made of. Most of a published game is not puzzle: its rules turn the player's
/// face, draw shadows and join walls. The anatomy separates that decoration from the mechanics,
/// says what each object is for, and notes what all of the author's levels have in common.
///
/// It guides evolution and gives reviews their words. It is a heuristic, which the author may
/// correct, so no proof relies on it: searches check for themselves what they may leave out.
namespace rulewright {

enum class Role : std::uint8_t {
    Floor,
    Wall,
    Player,
    Piece,       ///< anything else that takes part in the puzzle
    Goal,        ///< named by a win condition, and never moved
    Marker,      ///< the rules' own bookkeeping, which no level holds
    Fixture,     ///< appears only outside the play area, as a level's number does
    Decoration,  ///< cannot change who wins
};

/// In lower case, by `Role`.
inline constexpr std::string_view role_names[] = {"floor", "wall",   "player",  "piece",
                                                  "goal",  "marker", "fixture", "decoration"};

struct ObjectPart {
    Role role = Role::Piece;
    /// Objects that the mechanics cannot tell apart, such as four facings, are of one kind. One of
    /// those objects serves as the kind's id.
    ObjectId kind{};
    bool moves = false;
    /// It never changes, and the player cannot enter its cell.
    bool blocks = false;
    /// A piece that is laid in areas and stays put, as water and ice are.
    bool terrain = false;
};

/// From 0. People count them from 1.
enum class MechanicId : std::uint32_t {};

/// Rules that only work together.
struct MechanicInfo {
    /// From the author's comment, or else from what the rules do: "push crate".
    std::string name;
    std::vector<RuleId> rules;
    /// A move uses the mechanic if one of these fires. The other rules only set and clear markers.
    std::vector<RuleId> acting_rules;
    /// The kinds of piece and goal that the rules name.
    std::vector<ObjectId> kinds;
};

/// What all of the author's levels have in common. Every `ObjectId` here is a kind.
struct Habits {
    /// How many of a kind there are, over the levels that have any.
    struct Count {
        ObjectId kind{};
        std::size_t least = 0;
        std::size_t most = 0;
        std::size_t levels = 0;
        bool in_every_level = false;

        /// Enough levels agree on the number for it to be no accident.
        [[nodiscard]] bool is_fixed() const { return least == most && levels >= 3; }
    };
    /// Every `kind` stands next to an `other`, on this side or, if no side is given, on any. Pieces
    /// of several cells are recognised by this.
    struct Neighbour {
        ObjectId kind{};
        ObjectId other{};
        std::optional<Direction> side;
    };

    /// No walk leads from the player to the edge of the board.
    bool closed_in = false;
    Size smallest;
    Size largest;
    std::vector<Count> counts;
    std::vector<std::pair<ObjectId, ObjectId>> equal_counts;
    std::vector<ObjectId> always_on_rim;
    std::vector<Neighbour> neighbours;
    /// Every room is a plain rectangle, and anything that blocks the way inside it is a piece.
    bool no_inner_walls = false;
};

struct Anatomy {
    std::vector<ObjectPart> objects;      ///< by `ObjectId`
    std::vector<MechanicInfo> mechanics;  ///< by `MechanicId`
    /// The rules that cannot change who wins. Every other rule is in one mechanic.
    std::vector<RuleId> decoration;
    /// Empty where levels are not grids.
    Habits habits;

    [[nodiscard]] const ObjectPart& operator[](ObjectId object) const {
        return objects[index(object)];
    }
    [[nodiscard]] const MechanicInfo& operator[](MechanicId mechanic) const {
        return mechanics[index(mechanic)];
    }
};

}  // namespace rulewright
