#pragma once

#include <optional>
#include <string>
#include <vector>

#include "evolve/script/changes.hpp"

namespace rulewright::evolve {

/// English phrases for the directions and distances in one rule, from its actor's point of view.
/// Each phrase but `limit` starts with a space, or is empty.
class DirectionWords {
public:
    DirectionWords(const syntax::Rule& rule, const Mention& actor);

    /// Whether the actor moves along the rule, and so has an "ahead" and a "behind".
    [[nodiscard]] bool faces() const { return faces_; }
    /// Whether there are words for the rule's two ends: "ahead" and "behind", or "above" and
    /// "below". If not, a direction can only be told by the things that lie along it.
    [[nodiscard]] bool is_oriented() const { return faces_ || fixed_; }
    /// 1 if the actor moves towards the end of the bracket and -1 if towards its start. An actor
    /// that does not move faces the rule's other objects.
    [[nodiscard]] int sense() const { return sense_; }

    /// " up", " left or right". Nothing for a motion that depends on where the actor faces.
    [[nodiscard]] std::optional<std::string> compass(syntax::Modifier motion) const;
    /// The directions in which the actor must move for the rule to fire.
    [[nodiscard]] std::string actors_way() const;
    /// "In rows only", if the rule has some directions only and no other words say so.
    [[nodiscard]] std::string limit() const;
    /// " in the same row or column".
    [[nodiscard]] std::string in_line() const;
    /// "left" or "right", for `^` or `v` as the actor sees it.
    [[nodiscard]] std::string hand(syntax::Modifier turn) const;

    struct Offset {
        /// Towards the end of the bracket if above 0.
        int cells = 0;
        /// Across an ellipsis.
        bool or_more = false;

        [[nodiscard]] bool is_one() const { return cells == 1 || cells == -1; }
        /// " just", " 2 cells", " somewhere".
        [[nodiscard]] std::string distance() const;
    };
    /// " just ahead", " 2 cells away in a straight line". The actor's name may be left out
    /// where nothing else could be meant.
    [[nodiscard]] std::string from_actor(Offset offset, const std::string& actor) const;
    /// " just ahead of it", " next to it": from something in another bracket than the actor's.
    [[nodiscard]] std::string from_other(Offset offset) const;

private:
    [[nodiscard]] std::string side(Offset offset, const std::string& landmark) const;

    syntax::Modifier motion_;
    /// The directions in which the rule can face, as seen from the actor.
    std::vector<Direction> directions_;
    /// The rule's direction, if it has only one.
    std::optional<Direction> fixed_;
    bool faces_;
    int sense_ = 1;
};

}  // namespace rulewright::evolve
