#include "interpreter/puzzlescript/lanes/observer.hpp"

#include <bit>

namespace rulewright::puzzlescript::lanes {

Observer::Observer(const Plan& plan, const Snapshot& start, StateLayout& layout)
    : layout_(layout),
      area_(plan.size.area()),
      start_(start.cells.size() * area_),
      objects_(plan.rows) {
    for (std::size_t object = 0; object < start.cells.size(); ++object) {
        for (const Cell cell : start.cells[object]) start_[object * area_ + index(cell)] = 1;
        if (const std::optional<Row> row = plan.row_of[object])
            objects_[index(*row)] = make_id<ObjectId>(object);
    }
}

void Observer::observe(const StateBatch& states, std::span<std::uint8_t> planes) {
    learn_new_bits();
    const std::size_t words = std::min(object_bits_.size(), states.width() - layout_.first_word());
    const std::size_t* const bytes = bytes_.data();
    for (std::size_t row = 0; row < states.size(); ++row) {
        std::uint8_t* const board = planes.data() + row * start_.size();
        std::ranges::copy(start_, board);
        const State state = states[row].subspan(layout_.first_word());
        for (std::size_t word = 0; word < words; ++word) {
            for (std::uint64_t bits = state[word] & object_bits_[word]; bits != 0; bits &= bits - 1)
                board[bytes[word * 64 + static_cast<std::size_t>(std::countr_zero(bits))]] ^= 1U;
        }
    }
}

void Observer::learn_new_bits() {
    layout_.catch_up();
    object_bits_.resize((layout_.bits().size() + 63) / 64);
    for (std::size_t bit = bytes_.size(); bit < layout_.bits().size(); ++bit) {
        const std::optional<ObjectId> object = objects_[index(layout_.bits()[bit].word.row)];
        bytes_.push_back(object ? index(*object) * area_ + index(layout_.cell_of(bit)) : 0);
        if (object) object_bits_[bit / 64] |= std::uint64_t{1} << bit % 64;
    }
}

}  // namespace rulewright::puzzlescript::lanes
