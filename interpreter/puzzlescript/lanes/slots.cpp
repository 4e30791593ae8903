#include "interpreter/puzzlescript/lanes/slots.hpp"

#include <bit>

namespace rulewright::puzzlescript::lanes {

Slots::Slots(const Plan& plan) : Slots(plan, std::make_shared<Shared>()) {}

Slots::Slots(const Plan& plan, std::shared_ptr<Shared> shared)
    : plan_(plan),
      shared_(std::move(shared)),
      numbers_(plan.lasting_rows * plan.stride),
      rows_(plan.lasting_rows) {
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        for (const Spot spot : plan.start[row])
            rows_[row].steady.push_back(plan.size.cell(plan.point(spot)));
    }
}

void Slots::locate(State state, Row row, std::vector<Cell>& cells) {
    catch_up();
    const RowIndex& known = rows_[index(row)];
    for (const Cell cell : known.steady) cells.push_back(cell);
    for (const Stretch& stretch : known.stretches) {
        const std::size_t word = first_word() + stretch.word;
        const std::uint64_t changed = word < state.size() ? state[word] : 0;
        for (auto bits = (changed ^ stretch.set_at_start) & stretch.slots; bits != 0;
             bits &= bits - 1) {
            cells.push_back(
                cells_[stretch.word * 64 + static_cast<std::size_t>(std::countr_zero(bits))]);
        }
    }
}

void Slots::mark(Row row, OwnedState& bits) {
    catch_up();
    bits.resize(std::max(bits.size(), state_words()));
    for (const Stretch& stretch : rows_[index(row)].stretches)
        bits[first_word() + stretch.word] |= stretch.slots;
}

void Slots::add(std::optional<Target> word) {
    const std::scoped_lock lock(shared_->mutex);
    while (slots_.size() < shared_->words.size()) learn(shared_->words[slots_.size()]);
    if (!word || numbers_[static_cast<std::size_t>(word->offset)] != 0) return;
    shared_->words.push_back(*word);
    shared_->count.store(shared_->words.size(), std::memory_order_release);
    learn(*word);
}

void Slots::learn(Target word) {
    const std::size_t slot = slots_.size();
    const Cell cell = plan_.size.cell(plan_.point(word.offset - plan_.target(word.row).offset));
    RowIndex& row = rows_[index(word.row)];
    const bool set_at_start = std::erase(row.steady, cell) > 0;
    if (row.stretches.empty() || row.stretches.back().word != slot / 64)
        row.stretches.push_back({slot / 64});
    const std::uint64_t bit = std::uint64_t{1} << slot % 64;
    row.stretches.back().slots |= bit;
    if (set_at_start) row.stretches.back().set_at_start |= bit;
    slots_.push_back({word, set_at_start});
    cells_.push_back(cell);
    numbers_[static_cast<std::size_t>(word.offset)] = static_cast<std::uint32_t>(slot + 1);
}

}  // namespace rulewright::puzzlescript::lanes
