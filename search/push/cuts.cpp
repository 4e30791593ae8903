#include "search/push/cuts.hpp"

#include <algorithm>

namespace rulewright::push {

void Cuts::survey(const Marks& blocked, Spot spot) {
    visits_.assign(floor_.size(), {});
    count_ = 0;
    descend(blocked, spot);
}

void Cuts::survey_all(const Marks& blocked) {
    visits_.assign(floor_.size(), {});
    count_ = 0;
    for (Spot spot = 1; spot < static_cast<Spot>(floor_.size()); ++spot) {
        if (blocked[spot] == 0 && visits_[spot].first == 0) descend(blocked, spot);
    }
}

/// Returns the earliest visit that this one or any below it touches.
std::uint16_t Cuts::descend(const Marks& blocked, Spot spot) {
    Visit& visit = visits_[spot];
    std::uint16_t earliest = visit.first = ++count_;
    for (const Direction direction : all_directions) {
        const Spot next = floor_.next(spot, direction);
        if (blocked[next] != 0) continue;
        visit.open |= side_bit(direction);
        std::uint16_t touched = visits_[next].first;
        if (touched == 0) {
            touched = descend(blocked, next);
            if (touched >= visit.first) visit.cut_off |= side_bit(direction);
        }
        earliest = std::min(earliest, touched);
    }
    visit.after = static_cast<std::uint16_t>(count_ + 1);
    return earliest;
}

Sides Cuts::branch_to(Spot box, Spot other) const {
    const std::uint16_t number = visits_[other].first;
    for (const Direction direction : all_directions) {
        if ((visits_[box].cut_off & side_bit(direction)) == 0) continue;
        const Visit& branch = visits_[floor_.next(box, direction)];
        if (number >= branch.first && number < branch.after) return side_bit(direction);
    }
    return 0;
}

Sides Cuts::sides_reached(Spot box, Spot player) const {
    const Visit& visit = visits_[box];
    if (visit.cut_off == 0) return visit.open;
    const Sides players = branch_to(box, player);
    Sides reached = 0;
    for (const Direction direction : all_directions) {
        if ((visit.open & side_bit(direction)) != 0 &&
            branch_to(box, floor_.next(box, direction)) == players) {
            reached |= side_bit(direction);
        }
    }
    return reached;
}

int Cuts::parts(Spot box) const {
    int parts = 0;
    Sides left = visits_[box].open;
    for (const Direction direction : all_directions) {
        if ((left & side_bit(direction)) == 0) continue;
        left &= static_cast<Sides>(~sides_reached(box, floor_.next(box, direction)));
        ++parts;
    }
    return parts;
}

}  // namespace rulewright::push
