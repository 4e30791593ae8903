#pragma once

#include <span>

#include "search/push/floor.hpp"

namespace rulewright::push {

/// The parts into which boxes divide the floor, numbered from 1.
class Regions {
public:
    using Number = std::uint16_t;
    static constexpr Number blocked = 0;
    static constexpr Number players = 1;

    explicit Regions(const Floor& floor);

    /// Finds the player's region alone, and returns its least spot, which stands for all of it.
    Spot find_players(const Marks& obstacles, Spot player);
    /// Finds the rest, after `find_players`.
    void find_others();

    [[nodiscard]] Number of(Spot spot) const { return numbers_[spot]; }
    [[nodiscard]] bool reaches(Spot spot) const { return numbers_[spot] == players; }
    [[nodiscard]] Number count() const { return static_cast<Number>(ends_.size() - 1); }
    [[nodiscard]] std::span<const Spot> spots(Number region) const {
        return {order_.data() + ends_[region - 1U], order_.data() + ends_[region]};
    }
    /// How many regions lie beside the spot.
    [[nodiscard]] int count_beside(Spot spot) const;

private:
    Spot flood(Spot from);

    const Floor& floor_;
    std::vector<Number> numbers_;
    std::vector<Spot> order_;
    std::vector<std::size_t> ends_;
};

}  // namespace rulewright::push
