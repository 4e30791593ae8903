#pragma once

#include <cstdint>
#include <vector>

#include "interpreter/state_batch.hpp"

/// How unlike earlier states a new one is, judged by its bits alone. States are compared only with
/// those of the same class, so that progress makes old ground new again.
namespace rulewright {

/// A bit that a move has changed: twice its position, plus its new value.
using Flip = std::uint32_t;

/// The result lies in `room`.
[[nodiscard]] std::span<const Flip> find_flips(State before, State after, std::vector<Flip>& room);

/// Tables for each class, made when first used. Past a cap on their memory there are no more.
template <class Item>
class ClassTables {
public:
    [[nodiscard]] std::size_t bytes() const { return items_ * sizeof(Item); }

    /// At least `size` items, or null.
    [[nodiscard]] Item* table(std::size_t of_class, std::size_t size) {
        of_class = std::min(of_class, max_classes - 1);
        if (of_class >= tables_.size()) tables_.resize(of_class + 1);
        std::vector<Item>& items = tables_[of_class];
        if (items.size() < size) {
            if (bytes() + size * sizeof(Item) > max_bytes) return nullptr;
            items_ += size - items.size();
            items.resize(size);
        }
        return items.data();
    }

private:
    static constexpr std::size_t max_classes = 2048;
    static constexpr std::size_t max_bytes = std::size_t{32} << 20;

    std::vector<std::vector<Item>> tables_;
    std::size_t items_ = 0;
};

/// Width-two novelty, as in best-first width search.
class PairNovelty {
public:
    [[nodiscard]] std::size_t bytes() const { return pairs_.bytes(); }

    /// Whether a bit just set has never been seen beside one of the state's others. Notes the
    /// pairs.
    bool note(std::size_t of_class, State state, std::span<const Flip> flips);

private:
    ClassTables<std::uint64_t> pairs_;
    std::size_t width_ = 0;
};

class FlipRarity {
public:
    [[nodiscard]] std::size_t bytes() const { return counts_.bytes(); }

    /// Counts the flips. Returns about four times the binary logarithm of the rarest one's count.
    unsigned note(std::size_t of_class, State state, std::span<const Flip> flips);

private:
    ClassTables<std::uint16_t> counts_;
};

}  // namespace rulewright
