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

}  // namespace

DirectionWords::DirectionWords(const syntax::Rule& rule, const Mention& actor)
    : motion_(actor.term.modifier),
      faces_(motion_ == Modifier::Forward || motion_ == Modifier::Backward) {
    for (const Direction direction : all_directions) {
        const auto allows = [&](Modifier modifier) { return admits(modifier, direction); };
        if (rule.directions.empty() || std::ranges::any_of(rule.directions, allows)) {
            directions_.push_back(direction);
        }
    }
    if (directions_.size() == 1) fixed_ = directions_.front();
    const auto length = std::ssize(rule.left[static_cast<std::size_t>(actor.bracket)]);
    const bool looks_back =
        faces_ ? motion_ == Modifier::Backward : actor.cell > 0 && actor.cell + 1 == length;
    if (!looks_back) return;
    sense_ = -1;
    std::ranges::transform(directions_, directions_.begin(), opposite);
}

std::string DirectionWords::way(Modifier motion) const {
    if (const auto direction = absolute_direction(motion)) return headings({*direction});
    switch (motion) {
        case Modifier::Forward:
        case Modifier::Backward: {
            const bool forward = motion == Modifier::Forward;
            if (fixed_) return headings({forward ? *fixed_ : opposite(*fixed_)});
            if (forward == (sense_ > 0)) return faces_ ? " forwards" : " along the line";
            return faces_ ? " backwards" : " back along the line";
        }
        case Modifier::TurnLeft:
        case Modifier::TurnRight: {
            const bool left = motion == Modifier::TurnLeft;
            if (!fixed_) {
                return fmt::format(" sideways, a quarter turn to the {}",
                                   left == (sense_ > 0) ? "left" : "right");
            }
            const Direction right = rotated(*fixed_);
            return headings({left ? opposite(right) : right});
        }
        case Modifier::Horizontal: return " left or right";
        case Modifier::Vertical: return " up or down";
        case Modifier::Parallel:
            return fixed_ ? headings({*fixed_, opposite(*fixed_)}) : " either way along the line";
        case Modifier::Perpendicular:
            return fixed_ ? headings({rotated(*fixed_), opposite(rotated(*fixed_))})
                          : " across the line";
        case Modifier::Moving: return " or acts";
        default: return " in any direction";
    }
}

std::string DirectionWords::actors_way() const {
    if (!faces_) return way(motion_);
    return directions_.size() == std::size(all_directions) ? "" : headings(directions_);
}

std::string DirectionWords::limit() const {
    if (faces_ || fixed_ || directions_.size() == std::size(all_directions)) return "";
    if (directions_.size() == 2 && directions_.front() == opposite(directions_.back())) {
        return is_horizontal(directions_.front()) ? "In rows only" : "In columns only";
    }
    return fmt::format("Looking{} only", headings(directions_));
}

std::string DirectionWords::at(Offset offset, const std::string& landmark) const {
    const int cells = std::abs(offset.cells);
    const int sign = offset.cells > 0 ? 1 : -1;
    const std::string far =
        offset.or_more ? fmt::format(" {} or more cells", cells) : fmt::format(" {} cells", cells);
    if (fixed_ || faces_ || !landmark.empty()) {
        const char* next = offset.or_more ? " any distance" : " just";
        return (cells == 1 ? next : far) + side(sign, landmark);
    }
    if (sign != sense_) {
        const char* next = offset.or_more ? " any distance away" : "";
        return (cells == 1 ? next : far + " away") + " on the other side";
    }
    if (cells > 1) return far + " away in the same line";
    if (!offset.or_more) return " alongside";
    return limit().empty() ? " in the same row or column" : " in the same line";
}

std::string DirectionWords::side(int sign, const std::string& landmark) const {
    const auto phrase = [&](const char* alone, const char* link) {
        return alone + (landmark.empty() ? "" : link + landmark);
    };
    if (fixed_) {
        const Direction direction = sign > 0 ? *fixed_ : opposite(*fixed_);
        return phrase(
            std::array{" above", " below", " to the left", " to the right"}[index(direction)],
            is_horizontal(direction) ? " of " : " ");
    }
    if (faces_) return sign == sense_ ? phrase(" ahead", " of ") : phrase(" behind", " ");
    return sign == sense_ ? phrase(" past", " ") : phrase(" back", " from ");
}

}  // namespace rulewright::evolve
