#pragma once

#include <cstdint>
#include <vector>

#include "interpreter/state_batch.hpp"

/// Novelty: how unlike the earlier states a new one is.
///
/// An estimate alone leads a search into a dead end that looks good, where it then tries every
/// arrangement of the pieces that do not matter. Novelty pulls it out, by preferring states with
/// something that has not been seen, or seldom. It is judged by a state's bits alone, so it needs
/// to know nothing of the game. In the lane engine a bit is a fact: one object being in one cell.
///
/// The idea is from Lipovetzky and Geffner, "Width and serialization of classical planning
/// problems" (ECAI 2012). As in their best-first width search (AAAI 2017), states are compared only
/// within a partition, such as those with the same estimate, so that progress makes old ground new
/// again.
namespace rulewright::explore {

/// A bit that a move has changed: twice its position, plus its new value.
using Flip = std::uint32_t;

/// The result lies in `room`.
[[nodiscard]] std::span<const Flip> find_flips(State before, State after, std::vector<Flip>& room);

/// A table for each partition, made when first used. Past a cap on their memory there are no more.
template <class Item>
class PartitionTables {
public:
    [[nodiscard]] std::size_t bytes() const { return items_ * sizeof(Item); }

    /// At least `size` items, or null.
    [[nodiscard]] Item* table(std::size_t partition, std::size_t size) {
        partition = std::min(partition, max_partitions - 1);
        if (partition >= tables_.size()) tables_.resize(partition + 1);
        std::vector<Item>& items = tables_[partition];
        if (items.size() < size) {
            if (bytes() + size * sizeof(Item) > max_bytes) return nullptr;
            items_ += size - items.size();
            items.resize(size);
        }
        return items.data();
    }

private:
    static constexpr std::size_t max_partitions = 2048;
    static constexpr std::size_t max_bytes = std::size_t{32} << 20;

    std::vector<std::vector<Item>> tables_;
    std::size_t items_ = 0;
};

/// Novelty of width two: a state is novel if it is the first of its partition with some pair of
/// bits.
class PairNovelty {
public:
    [[nodiscard]] std::size_t bytes() const { return pairs_.bytes(); }

    /// Whether a bit just set has never been seen beside one of the state's others. Notes the
    /// pairs.
    bool note(std::size_t partition, State state, std::span<const Flip> flips);

private:
    PartitionTables<std::uint64_t> pairs_;
    std::size_t width_ = 0;
};

/// Novelty by counts rather than "new or not", which still tells states apart after every fact has
/// been seen once.
class FlipRarity {
public:
    [[nodiscard]] std::size_t bytes() const { return counts_.bytes(); }

    /// Counts the flips. Returns about four times the binary logarithm of the rarest one's count.
    unsigned note(std::size_t partition, State state, std::span<const Flip> flips);

private:
    PartitionTables<std::uint16_t> counts_;
};

}  // namespace rulewright::explore
