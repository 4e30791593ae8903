#include "interpreter/puzzlescript/lanes/state_layout.hpp"

#include <bit>

namespace rulewright::puzzlescript::lanes {

StateLayout::StateLayout(const Plan& plan) : StateLayout(plan, std::make_shared<Shared>()) {}

StateLayout::StateLayout(const Plan& plan, std::shared_ptr<Shared> shared)
    : plan_(plan),
      shared_(std::move(shared)),
      numbers_(plan.lasting_rows * plan.stride),
      rows_(plan.lasting_rows) {
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        rows_[row].unchanged.reserve(plan.start[row].size());
        for (const Spot spot : plan.start[row])
            rows_[row].unchanged.push_back(plan.size.cell(plan.point(spot)));
    }
}

void StateLayout::locate(State state, Row row, std::vector<Cell>& cells) {
    catch_up();
    const RowIndex& known = rows_[index(row)];
    for (const Cell cell : known.unchanged) cells.push_back(cell);
    for (const Mask& mask : known.masks) {
        const std::size_t word = first_word() + mask.word;
        const std::uint64_t changed = word < state.size() ? state[word] : 0;
        for (auto bits = (changed ^ mask.set_at_start) & mask.bits; bits != 0; bits &= bits - 1)
            cells.push_back(
                cells_[mask.word * 64 + static_cast<std::size_t>(std::countr_zero(bits))]);
    }
}

void StateLayout::mark(Row row, OwnedState& bits) {
    catch_up();
    bits.resize(std::max(bits.size(), state_words()));
    for (const Mask& mask : rows_[index(row)].masks) bits[first_word() + mask.word] |= mask.bits;
}

void StateLayout::explain(BitMeanings& meanings) {
    catch_up();
    const std::size_t first = 64 * first_word();
    meanings.resize(std::max(meanings.size(), first));
    for (std::size_t bit = meanings.size() - first; bit < bits_.size(); ++bit) {
        std::optional<BitMeaning>& meaning = meanings.emplace_back();
        const auto found = std::ranges::find(plan_.row_of, std::optional(bits_[bit].word.row));
        if (found == plan_.row_of.end()) continue;
        const auto object = static_cast<std::size_t>(found - plan_.row_of.begin());
        meaning = {make_id<ObjectId>(object), !bits_[bit].set_at_start, cells_[bit]};
    }
}

void StateLayout::add(std::optional<PlaneRef> word) {
    const std::scoped_lock lock(shared_->mutex);
    while (bits_.size() < shared_->words.size()) learn(shared_->words[bits_.size()]);
    if (!word || numbers_[static_cast<std::size_t>(word->offset)] != 0) return;
    shared_->words.push_back(*word);
    shared_->count.store(shared_->words.size(), std::memory_order_release);
    learn(*word);
}

void StateLayout::learn(PlaneRef word) {
    const std::size_t number = bits_.size();
    const Cell cell = plan_.size.cell(plan_.point(word.offset - plan_.plane(word.row).offset));
    RowIndex& row = rows_[index(word.row)];
    const bool set_at_start = std::erase(row.unchanged, cell) > 0;
    if (row.masks.empty() || row.masks.back().word != number / 64)
        row.masks.push_back({number / 64});
    const std::uint64_t bit = std::uint64_t{1} << number % 64;
    row.masks.back().bits |= bit;
    if (set_at_start) row.masks.back().set_at_start |= bit;
    bits_.push_back({word, set_at_start});
    cells_.push_back(cell);
    numbers_[static_cast<std::size_t>(word.offset)] = static_cast<std::uint32_t>(number + 1);
}

}  // namespace rulewright::puzzlescript::lanes
