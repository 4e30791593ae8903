#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "interpreter/pages.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"

namespace rulewright::puzzlescript::lanes {

/// Says which bit of a state stands for which object in which cell.
///
/// A state holds only its difference from the start, and an object in a cell is given a bit the
/// first time that a move changes it. So walls cost nothing, the start is all zeros, and a state
/// stays valid as bits are added. With chance, a whole word for the count of draws comes first.
class StateLayout {
public:
    struct Bit {
        /// The word of the planes that it stands for.
        PlaneRef word;
        bool set_at_start = false;
    };

    explicit StateLayout(const Plan& plan);

    /// For another thread. The two give out bits from one list, so they agree on every state.
    [[nodiscard]] StateLayout fork() const { return {plan_, shared_}; }

    /// Learns of the bits that other threads have added.
    void catch_up() {
        if (shared_->count.load(std::memory_order_acquire) != bits_.size()) add(std::nullopt);
    }

    /// Gives the word a bit if it has none yet. It must be in a lasting row.
    [[nodiscard]] std::size_t bit_of(PlaneRef word) {
        if (numbers_[static_cast<std::size_t>(word.offset)] == 0) add(word);
        return numbers_[static_cast<std::size_t>(word.offset)] - 1;
    }

    /// They are counted from the state's `first_word`.
    [[nodiscard]] const std::vector<Bit>& bits() const { return bits_; }
    [[nodiscard]] std::size_t first_word() const { return plan_.features.chance ? 1 : 0; }
    [[nodiscard]] std::size_t state_words() const {
        return first_word() + (bits_.size() + 63) / 64;
    }
    [[nodiscard]] Cell cell_of(std::size_t bit) const { return cells_[bit]; }

    /// Appends the cells where the state has the row's object.
    void locate(State state, Row row, std::vector<Cell>& cells);
    /// Sets the bits that belong to the row.
    void mark(Row row, OwnedState& bits);
    /// See `World::explain_bits`.
    void explain(BitMeanings& meanings);

private:
    struct Shared {
        std::mutex mutex;
        std::vector<PlaneRef> words;
        std::atomic<std::size_t> count = 0;
    };

    /// The bits that one row has in one word of a state.
    struct Mask {
        std::size_t word = 0;
        std::uint64_t bits = 0;
        std::uint64_t set_at_start = 0;
    };

    struct RowIndex {
        std::vector<Mask> masks;
        /// Cells that hold the object at the start, and that no move has emptied yet.
        std::vector<Cell> unchanged;
    };

    StateLayout(const Plan& plan, std::shared_ptr<Shared> shared);

    void add(std::optional<PlaneRef> word);
    void learn(PlaneRef word);

    const Plan& plan_;
    std::shared_ptr<Shared> shared_;
    std::vector<Bit> bits_;
    std::vector<Cell> cells_;
    /// By `Offset`: the word's bit plus one, or zero if it has none.
    Pages<std::uint32_t> numbers_;
    std::vector<RowIndex> rows_;
};

}  // namespace rulewright::puzzlescript::lanes
