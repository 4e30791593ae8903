#pragma once

#include <optional>
#include <string>
#include <vector>

#include "evolve/script/changes.hpp"

namespace rulewright::evolve {

/// Words for the ways and distances of one rule, as its actor sees them. Each but `limit` comes
/// with a space before it, or is empty.
class DirectionWords {
public:
    DirectionWords(const syntax::Rule& rule, const Mention& actor);

    /// Whether the actor moves along the rule, and so has an "ahead" and a "behind".
    [[nodiscard]] bool faces() const { return faces_; }

    /// " forwards", " up".
    [[nodiscard]] std::string way(syntax::Modifier motion) const;
    /// The ways in which the actor's motion sets the rule off.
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
    /// Those in which the actor may look.
    std::vector<Direction> directions_;
    /// The rule's direction, if it has only one.
    std::optional<Direction> fixed_;
    bool faces_;
    /// Which way along the rule the actor moves or, failing that, has company: 1 or -1.
    int sense_ = 1;
};

}  // namespace rulewright::evolve
