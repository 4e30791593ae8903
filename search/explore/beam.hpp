#pragma once

#include <queue>
#include <utility>

#include "search/explore/goal_distance.hpp"
#include "search/explore/novelty.hpp"

namespace rulewright::explore {

/// An arrangement that an interaction has led to, with all that is needed to rank it.
struct Candidate {
    StateId id{};
    State arrangement;
    std::span<const Flip> flips;
    Distance distance;
    /// See `Stubbornness`.
    int stubbornness = 0;
    /// Interactions from the start.
    std::size_t depth = 0;
};

/// An order in which to expand arrangements. They are sorted into layers that take turns, and each
/// layer gives its best: the least distance and stubbornness, and the rarest change.
///
/// As in a beam search that keeps widening, an arrangement competes only with its like. Good
/// puzzles are made so that the way to win looks worse for a while, and one list of all would not
/// follow it.
class Beam {
public:
    /// What the arrangements of a layer have in common.
    enum class Layering : std::uint8_t {
        Depth,
        /// The number of facts that are unlike the start.
        Change,
        UnmetGoals,
    };

    struct Item {
        int priority = 0;
        StateId id{};
        /// When it was ranked.
        int stubbornness = 0;

        /// The least priority goes first, and among equals the oldest.
        friend bool operator<(const Item& a, const Item& b) {
            return std::pair(a.priority, a.id) > std::pair(b.priority, b.id);
        }
    };

    explicit Beam(Layering layering) : layering_(layering) {}

    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::size_t bytes() const { return 2 * size_ * sizeof(Item) + rarity_.bytes(); }

    /// Add the candidates that one arrangement has led to, and then call `end_siblings`.
    void add(const Candidate& candidate);
    void end_siblings();

    /// Takes the best of the next layer. `stubbornness_of(id)` gives an arrangement's stubbornness
    /// as it is known now, or nothing if it no longer waits to be expanded.
    template <class StubbornnessOf>
    std::optional<Item> take(StubbornnessOf stubbornness_of) {
        constexpr int noticeable_rise = 4;
        while (size_ > 0) {
            while (layers_[turn_].empty()) next_turn();
            Item item = layers_[turn_].top();
            layers_[turn_].pop();
            --size_;
            const std::optional<int> now = stubbornness_of(item.id);
            if (!now) continue;
            const int rise = *now - std::exchange(item.stubbornness, *now);
            if (rise < noticeable_rise) {
                next_turn();
                return item;
            }
            item.priority += rise;
            layers_[turn_].push(item);
            ++size_;
        }
        return std::nullopt;
    }

private:
    struct Sibling {
        Item item;
        std::size_t layer = 0;
        unsigned rarity = 0;
    };

    void next_turn() { turn_ = turn_ + 1 < layers_.size() ? turn_ + 1 : 0; }

    Layering layering_;
    FlipRarity rarity_;
    std::vector<std::priority_queue<Item>> layers_;
    std::vector<Sibling> siblings_;
    std::size_t turn_ = 0;
    std::size_t size_ = 0;
};

}  // namespace rulewright::explore
