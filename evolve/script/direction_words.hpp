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

    /// " forwards", " up".
    [[nodiscard]] std::string way(syntax::Modifier motion) const;
    /// The directions in which the actor must move for the rule to fire.
    [[nodiscard]] std::string actors_way() const;
    /// "In rows only", if the rule has some directions only and no other words say so.
    [[nodiscard]] std::string limit() const;

    struct Offset {
        /// Towards the end of the bracket if above 0.
        int cells = 0;
        /// Across an ellipsis.
        bool or_more = false;
    };
    /// " just ahead", " 2 cells behind the crate". With no landmark it is from the actor.
    [[nodiscard]] std::string at(Offset offset, const std::string& landmark = "") const;

private:
    [[nodiscard]] std::string side(int sign, const std::string& landmark) const;

    syntax::Modifier motion_;
    /// The directions in which the rule can face, as seen from the actor.
    std::vector<Direction> directions_;
    /// The rule's direction, if it has only one.
    std::optional<Direction> fixed_;
    bool faces_;
    /// 1 if the actor moves towards the end of the bracket and -1 if towards its start. An actor
    /// that does not move faces the rule's other cells.
    int sense_ = 1;
};

}  // namespace rulewright::evolve
