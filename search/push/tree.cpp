#include "search/push/tree.hpp"

#include <algorithm>
#include <bit>

#include "interpreter/state_bits.hpp"

namespace rulewright::push {
namespace {

constexpr std::size_t player_bits = std::bit_width(max_spots);

}  // namespace

Tree::Tree(const Floor& floor, const Budget& budget)
    : store_(budget.limits().memory), key_((player_bits + floor.size() + 63) / 64) {}

Tree::Entry Tree::insert(const Arrangement& arrangement, std::optional<StateId> parent) {
    std::ranges::fill(key_, 0);
    key_[0] = arrangement.player;
    for (const Spot box : arrangement.boxes) set_bit(key_, player_bits + box);
    const StateId id = store_.insert(key_);
    const bool is_new = index(id) == parents_.size();
    if (is_new) parents_.push_back(parent.value_or(id));
    return {id, is_new};
}

void Tree::read(StateId id, Arrangement& arrangement) const {
    const State key = store_[id];
    arrangement.player = static_cast<Spot>(key[0] % (1U << player_bits));
    arrangement.boxes.clear();
    for (std::size_t word = 0; word < key.size(); ++word) {
        std::uint64_t bits = word == 0 ? key[0] - arrangement.player : key[word];
        for (; bits != 0; bits &= bits - 1) {
            const auto bit = static_cast<std::size_t>(std::countr_zero(bits));
            arrangement.boxes.push_back(static_cast<Spot>(word * 64 + bit - player_bits));
        }
    }
}

std::vector<Arrangement> Tree::ancestry(StateId id) const {
    std::vector<Arrangement> line;
    for (;; id = parents_[index(id)]) {
        read(id, line.emplace_back());
        if (parents_[index(id)] == id) return line;
    }
}

}  // namespace rulewright::push
