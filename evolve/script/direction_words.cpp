#include "evolve/script/direction_words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "evolve/levels/boards.hpp"

namespace rulewright::evolve {
namespace {

using syntax::Modifier;

bool admits(Modifier modifier, Direction direction) {
    if (modifier == Modifier::Horizontal) return is_horizontal(direction);
    if (modifier == Modifier::Vertical) return !is_horizontal(direction);
    return absolute_direction(modifier).value_or(direction) == direction;
}

/// " up or left".
std::string headings(std::vector<Direction> directions) {
    std::ranges::sort(directions);
    std::vector<std::string> names;
    for (const Direction direction : directions) {
        names.emplace_back(std::array{"up", "down", "left", "right"}[index(direction)]);
    }
    return fmt::format(" {}", fmt::join(names, " or "));
}

/// `vertical [ Crate ] -> [ right Crate ]` does the same without its first word.
bool direction_matters(const syntax::Rule& rule) {
    bool matters = std::ranges::any_of(
        rule.left, [](const syntax::Bracket& cells) { return cells.size() > 1; });
    for_each_term(rule,
                  [&](const syntax::Term& term) { matters |= term.modifier >= Modifier::Forward; });
    return matters;
}

/// Whether an actor that does not move along the rule has more to look at behind it.
bool has_only_past(const syntax::Rule& rule, const Mention& actor) {
    const syntax::Bracket& cells = rule.left[static_cast<std::size_t>(actor.bracket)];
    const auto own = cells.begin() + actor.cell;
    const auto has_terms = [](const syntax::Cell& cell) { return !cell.terms.empty(); };
    if (own == cells.begin()) return false;
    return own + 1 == cells.end() || (std::any_of(cells.begin(), own, has_terms) &&
                                      std::none_of(own + 1, cells.end(), has_terms));
}

}  // namespace

DirectionWords::DirectionWords(const syntax::Rule& rule, const Mention& actor)
    : motion_(actor.term.modifier),
      faces_(motion_ == Modifier::Forward || motion_ == Modifier::Backward) {
    const bool is_free = rule.directions.empty() || !direction_matters(rule);
    for (const Direction direction : all_directions) {
        const auto allows = [&](Modifier modifier) { return admits(modifier, direction); };
        if (is_free || std::ranges::any_of(rule.directions, allows))
            directions_.push_back(direction);
    }
    if (directions_.size() == 1) fixed_ = directions_.front();
    const bool looks_back = faces_ ? motion_ == Modifier::Backward : has_only_past(rule, actor);
    if (!looks_back) return;
    sense_ = -1;
    std::ranges::transform(directions_, directions_.begin(), opposite);
}

std::optional<std::string> DirectionWords::compass(Modifier motion) const {
    if (const auto direction = absolute_direction(motion)) return headings({*direction});
    if (motion == Modifier::Horizontal) return " left or right";
    if (motion == Modifier::Vertical) return " up or down";
    if (motion == Modifier::Moving) return " or acts";
    if (motion < Modifier::Forward) return " in any direction";
    if (!fixed_) {
        if (motion == Modifier::Perpendicular) return " sideways";
        if (motion == Modifier::Parallel) return " forwards or backwards";
        return std::nullopt;
    }
    const Direction right = rotated(*fixed_);
    switch (motion) {
        case Modifier::Forward: return headings({*fixed_});
        case Modifier::Backward: return headings({opposite(*fixed_)});
        case Modifier::TurnLeft: return headings({opposite(right)});
        case Modifier::TurnRight: return headings({right});
        case Modifier::Parallel: return headings({*fixed_, opposite(*fixed_)});
        default: return headings({right, opposite(right)});
    }
}

std::string DirectionWords::actors_way() const {
    if (faces_) return directions_.size() == std::size(all_directions) ? "" : headings(directions_);
    if (const auto way = compass(motion_)) return *way;
    return " sideways to the " + hand(motion_);
}

std::string DirectionWords::limit() const {
    if (is_oriented() || directions_.size() == std::size(all_directions)) return "";
    if (directions_.size() == 2 && directions_.front() == opposite(directions_.back())) {
        return is_horizontal(directions_.front()) ? "in rows only" : "in columns only";
    }
    return fmt::format("looking{} only", headings(directions_));
}

std::string DirectionWords::in_line() const {
    const auto in_rows = std::ranges::count_if(directions_, is_horizontal);
    if (in_rows == 0) return " in the same column";
    return in_rows == std::ssize(directions_) ? " in the same row" : " in the same row or column";
}

std::string DirectionWords::hand(Modifier turn) const {
    return (turn == Modifier::TurnLeft) == (sense_ > 0) ? "left" : "right";
}

std::string DirectionWords::Offset::distance() const {
    if (is_one()) return or_more ? " somewhere" : " just";
    return fmt::format(" {}{} cells", std::abs(cells), or_more ? " or more" : "");
}

std::string DirectionWords::from_actor(Offset offset, const std::string& actor) const {
    if (is_oriented()) return side(offset, actor);
    if ((offset.cells > 0) == (sense_ > 0)) {
        if (!offset.is_one()) return offset.distance() + " away in a straight line";
        return offset.or_more ? in_line() : " alongside";
    }
    return offset.distance() + (offset.is_one() ? "" : " away") + " on the other side" +
           (actor.empty() ? "" : " of " + actor);
}

std::string DirectionWords::from_other(Offset offset) const {
    if (is_oriented()) return side(offset, "it");
    if (!offset.is_one()) return offset.distance() + " from it";
    return offset.or_more ? " in line with it" : " next to it";
}

std::string DirectionWords::side(Offset offset, const std::string& landmark) const {
    const auto phrase = [&](const char* alone, bool takes_of) {
        return offset.distance() + (offset.is_one() && offset.or_more ? " straight" : "") + alone +
               (landmark.empty() ? "" : (takes_of ? " of " : " ") + landmark);
    };
    if (fixed_) {
        const Direction direction = offset.cells > 0 ? *fixed_ : opposite(*fixed_);
        return phrase(
            std::array{" above", " below", " to the left", " to the right"}[index(direction)],
            is_horizontal(direction));
    }
    return (offset.cells > 0) == (sense_ > 0) ? phrase(" ahead", true) : phrase(" behind", false);
}

}  // namespace rulewright::evolve
