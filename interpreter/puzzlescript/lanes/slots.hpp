#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

#include "interpreter/pages.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"

namespace rulewright::puzzlescript::lanes {

/// Which bit of a state stands for which word of the engine.
///
/// A word gets a slot the first time that a finished move leaves it unlike the start, and a state
/// is its difference from the start over the slots. So walls cost nothing, and a state stays valid
/// as slots are added. With chance, a whole word for the count of draws comes first.
class Slots {
public:
    struct Slot {
        Target target;
        bool set_at_start = false;
    };

    explicit Slots(const Plan& plan);

    /// For another thread. The two give out slots from one list, so they agree on every state.
    [[nodiscard]] Slots fork() const { return {plan_, shared_}; }

    /// Learns of the slots that other threads have added.
    void catch_up() {
        if (shared_->count.load(std::memory_order_acquire) != slots_.size()) add(std::nullopt);
    }

    /// The word must be in a lasting row.
    [[nodiscard]] std::size_t slot_of(Target word) {
        if (numbers_[static_cast<std::size_t>(word.offset)] == 0) add(word);
        return numbers_[static_cast<std::size_t>(word.offset)] - 1;
    }

    [[nodiscard]] const std::vector<Slot>& all() const { return slots_; }
    [[nodiscard]] std::size_t first_word() const { return plan_.features.chance ? 1 : 0; }
    [[nodiscard]] std::size_t state_words() const {
        return first_word() + (slots_.size() + 63) / 64;
    }

    /// Appends the cells where the state has the row's object.
    void locate(State state, Row row, std::vector<Cell>& cells);
    /// Sets the bits of the row's slots.
    void mark(Row row, OwnedState& bits);

private:
    struct Shared {
        std::mutex mutex;
        std::vector<Target> words;
        std::atomic<std::size_t> count = 0;
    };

    /// The slots of one row that fall in one word of a state.
    struct Stretch {
        std::size_t word = 0;
        std::uint64_t slots = 0;
        std::uint64_t set_at_start = 0;
    };

    struct RowIndex {
        std::vector<Stretch> stretches;
        /// Set at the start, and never yet cleared.
        std::vector<Cell> steady;
    };

    Slots(const Plan& plan, std::shared_ptr<Shared> shared);

    void add(std::optional<Target> word);
    void learn(Target word);

    const Plan& plan_;
    std::shared_ptr<Shared> shared_;
    std::vector<Slot> slots_;
    std::vector<Cell> cells_;
    /// By position in the engine's array: the slot plus one, or zero.
    Pages<std::uint32_t> numbers_;
    std::vector<RowIndex> rows_;
};

}  // namespace rulewright::puzzlescript::lanes
