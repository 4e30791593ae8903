#pragma once

#include "interpreter/puzzlescript/lanes/kernel/lane_chance.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Turns states into lanes, and what a move has changed in the lanes back into bits of states.
///
/// A state has the facts about one board side by side, and a word has one fact about many boards.
/// So each is the other transposed, and that is done in blocks of 64 facts.
class Packer {
public:
    Packer(const KernelSetup& setup, Planes& planes, LaneChance& chance)
        : plan_(setup.plan),
          layout_(setup.layout),
          mid_move_layout_(setup.mid_move_layout),
          planes_(planes),
          chance_(chance) {}

    /// The lanes beyond the rows get the first row's board, which adds no presence bits.
    void load(const StateBatch& states, std::span<const std::uint32_t> rows) {
        boards_ = rows.size();
        const std::size_t width = states.width();
        const std::uint64_t* const words = states[0].data();
        loaded_.resize((layout_.bits().size() + 63) / 64);
        for (std::size_t block = 0; block < loaded_.size(); ++block) {
            const std::size_t word = layout_.first_word() + block;
            Element* const lanes = elements(block_.data());
            Element in_some = 0;
            Element in_all = word < width ? ~Element{0} : 0;
            for (std::size_t lane = 0; word < width && lane < rows.size(); ++lane) {
                const Element bits = lanes[lane] = words[rows[lane] * width + word];
                in_some |= bits;
                in_all &= bits;
            }
            if (in_some != in_all) elements_to_words(block_.data(), rows.size(), lanes[0]);
            load_block(block, {in_all, in_some ^ in_all});
        }
        for (std::size_t lane = 0; plan_.features.chance && lane < rows.size(); ++lane)
            draws_before_[lane] = words[rows[lane] * width];
    }

    /// How many lanes were loaded.
    [[nodiscard]] std::size_t boards() const { return boards_; }

    /// Puts each lane's count of draws back to what was loaded.
    void rewind_draws() {
        for (std::size_t lane = 0; plan_.features.chance && lane < lane_count; ++lane)
            chance_.draws[lane] = plan_.start_draws + draws_before_[lane];
    }

    /// Begins a move, and makes in lane k the changes that the row `first + k` holds.
    void redo(const StateBatch& changes, std::size_t first, std::size_t count) {
        planes_.begin_move();
        planes_.next_turn();
        const std::size_t first_word = mid_move_layout_->first_word();
        for (std::size_t word = first_word; word < changes.width(); ++word) {
            Element* const lanes = elements(block_.data());
            Element in_some = 0;
            for (std::size_t lane = 0; lane < count; ++lane)
                in_some |= lanes[lane] = changes[first + lane][word];
            if (in_some == 0) continue;
            elements_to_words(block_.data(), count, 0);
            for (; in_some != 0; in_some &= in_some - 1) {
                const auto bit = static_cast<std::size_t>(std::countr_zero(in_some));
                const PlaneRef changed =
                    mid_move_layout_->bits()[(word - first_word) * 64 + bit].word;
                planes_.put(changed, 0, planes_[changed.offset] ^ block_[bit]);
            }
        }
        for (std::size_t lane = 0; plan_.features.chance && lane < count; ++lane)
            chance_.draws[lane] =
                plan_.start_draws + (draws_before_[lane] ^ changes[first + lane][0]);
    }

    /// Fills the tables with what the move changed in the lanes that have finished it, and in those
    /// that are paused. Then the planes are as loaded again. Returns the finished lanes that
    /// changed.
    Word unload(const Word& finished, LaneTable& changes, const Word& paused,
                LaneTable& paused_changes) {
        changes.reset(lane_count, boards_);
        const bool pauses = any(paused);
        if (pauses) {
            paused_changes.reset(lane_count, boards_);
            if (!mid_move_layout_) mid_move_layout_.emplace(plan_);
        }
        Word changed{};
        planes_.for_each_write([&](PlaneRef word, const Word& old) {
            const Word difference = planes_[word.offset] ^ old;
            planes_.load(word, old);
            changed |= difference;
            note_change(word, difference & finished, layout_, changes);
            if (pauses) note_change(word, difference & paused, *mid_move_layout_, paused_changes);
        });
        if (pauses) finish_table(paused, paused_changes);
        return (changed & finished) | finish_table(finished, changes);
    }

private:
    /// What the lanes were last loaded with, for 64 bits of a state.
    struct Summary {
        Element in_all = 0;
        /// Set in some lanes and not in others.
        Element mixed = 0;
    };

    /// Batches hold near relatives, so most bits are alike in all lanes and as they were the last
    /// time. Those words need no writing.
    void load_block(std::size_t block, Summary now) {
        const Summary last = std::exchange(loaded_[block], now);
        const std::span bits = std::span(layout_.bits()).subspan(block * 64);
        Element stale = now.mixed | last.mixed | (now.in_all ^ last.in_all);
        if (bits.size() < 64) stale &= (Element{1} << bits.size()) - 1;
        for (; stale != 0; stale &= stale - 1) {
            const auto bit = static_cast<std::size_t>(std::countr_zero(stale));
            const Word differs =
                now.mixed != 0 ? block_[bit] : everywhere((now.in_all >> bit & 1U) != 0);
            planes_.load(bits[bit].word, differs ^ everywhere(bits[bit].set_at_start));
        }
    }

    [[gnu::always_inline]] static void note_change(PlaneRef word, const Word& lanes,
                                                   StateLayout& layout, LaneTable& table) {
        if (!any(lanes)) return;
        const std::size_t bit = layout.bit_of(word);
        as_words(table.write(layout.first_word() + bit / 64))[bit % 64] = lanes;
    }

    /// Transposes what `note_change` wrote, and adds the draws. Returns the lanes that have drawn.
    Word finish_table(const Word& lanes, LaneTable& table) const {
        for (const std::uint32_t column : table.written())
            words_to_elements(as_words(table.write(column)), boards_);
        Word drawn{};
        if (!plan_.features.chance) return drawn;
        Element* const draws = table.write(0);
        for_each_lane(lanes, [&](std::size_t lane) {
            draws[lane] = (chance_.draws[lane] - plan_.start_draws) ^ draws_before_[lane];
            if (draws[lane] != 0) add_lane(drawn, lane);
        });
        return drawn;
    }

    const Plan& plan_;
    StateLayout& layout_;
    std::optional<StateLayout>& mid_move_layout_;
    Planes& planes_;
    LaneChance& chance_;
    std::size_t boards_ = 0;
    std::array<Word, 64> block_;
    std::vector<Summary> loaded_;
    /// By lane, the first word of its state, if that holds a count of draws.
    std::array<std::uint64_t, lane_count> draws_before_{};
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
