#pragma once

#include "interpreter/puzzlescript/lanes/kernel/word.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// The boards of all lanes. Beside each word is a bit that says whether any lane has it set, and a
/// journal keeps what the lasting rows held before the present turn and before the present move.
class Planes {
public:
    explicit Planes(const Plan& plan)
        : plan_(plan),
          lasting_rows_(static_cast<std::uint32_t>(plan.lasting_rows)),
          words_(plan.rows * plan.stride),
          presence_storage_((plan.rows + 2) * plan.stride / 64 + 8),
          presence_(presence_storage_.data() + plan.stride / 64 + 2),
          rows_(plan.rows),
          last_turn_(plan.lasting_rows * plan.stride),
          entries_(2 * last_turn_.size() + 1),
          old_words_(entries_.size()) {
        for (std::size_t row = 0; row < plan.rows; ++row) {
            for (const Spot spot : plan.start[row])
                load(plan.target(make_id<Row>(row), spot), ~Word{});
        }
    }

    [[nodiscard]] const Word& operator[](Offset position) const { return words_.data()[position]; }

    /// For the 64 positions from this one: whether any lane has them. They may lie outside the
    /// rows.
    [[nodiscard]] std::uint64_t presence(Offset position) const {
        const std::uint64_t* const pair = presence_ + (position >> 6);
        const int shift = position & 63;
        return pair[0] >> shift | pair[1] << 1 << (63 - shift);
    }

    [[nodiscard]] bool empty(Row row) const { return rows_[index(row)].count == 0; }

    /// Calls `visit(spot)` where any lane has the row, in order. It may write to that spot.
    template <class Visit>
    void for_each_spot(Target row, Visit visit) const {
        if (empty(row.row)) return;
        Spot first = 0;
        for (const std::uint64_t on_board : plan_.bounds.front()) {
            for (auto bits = presence(row.offset + first) & on_board; bits != 0; bits &= bits - 1) {
                visit(first + std::countr_zero(bits));
            }
            first += 64;
        }
    }

    /// Writes a word without the journal knowing.
    void load(Target word, const Word& value) {
        words_.data()[word.offset] = value;
        std::uint64_t& bits = presence_[word.offset >> 6];
        const std::uint64_t was = bits >> (word.offset & 63) & 1U;
        const std::uint64_t is = any(value) ? 1 : 0;
        bits ^= (was ^ is) << (word.offset & 63);
        rows_[index(word.row)].count += static_cast<std::uint32_t>(is - was);
    }

    [[gnu::always_inline]] void put(Target row, Spot spot, const Word& value) {
        const Target word{row.row, row.offset + spot};
        if (index(row.row) < lasting_rows_) {
            // Always written, and kept only if it is the turn's first: a branch would often miss.
            const std::uint32_t last = std::exchange(last_turn_.data()[word.offset], turn_);
            old_words_[logged_] = (*this)[word.offset];
            entries_[logged_] = {word, last < move_began_};
            logged_ += last != turn_ ? 1 : 0;
        }
        rows_[index(row.row)].written = clock_;
        load(word, value);
    }

    /// These two return the lanes that changed.
    Word set(Target row, Spot spot, const Word& lanes) {
        const Word changed = lanes & ~(*this)[row.offset + spot];
        if (any(changed)) put(row, spot, (*this)[row.offset + spot] ^ changed);
        return changed;
    }
    Word clear(Target row, Spot spot, const Word& lanes) {
        const Word changed = lanes & (*this)[row.offset + spot];
        if (any(changed)) put(row, spot, (*this)[row.offset + spot] ^ changed);
        return changed;
    }

    void clear_row(Target row, const Word& lanes) {
        for_each_spot(row, [&](Spot spot) { put(row, spot, (*this)[row.offset + spot] & ~lanes); });
    }

    void copy_row(Target from, Target to, const Word& lanes) {
        for_each_spot(to,
                      [&](Spot spot) { clear(to, spot, lanes & ~(*this)[from.offset + spot]); });
        for_each_spot(from, [&](Spot spot) { set(to, spot, lanes & (*this)[from.offset + spot]); });
    }

    /// The lanes in which two rows differ.
    [[nodiscard]] Word differences(Target one, Target other) const {
        Word lanes{};
        const auto compare = [&](Spot spot) {
            lanes |= (*this)[one.offset + spot] ^ (*this)[other.offset + spot];
        };
        for_each_spot(one, compare);
        for_each_spot(other, compare);
        return lanes;
    }

    /// Writes are dated by a clock that the caller moves on.
    std::uint64_t tick() { return ++clock_; }
    [[nodiscard]] std::uint64_t written(Row row) const { return rows_[index(row)].written; }

    void begin_move() {
        logged_ = turn_began_ = 0;
        move_began_ = turn_ + 1;
    }

    /// Ends the last turn, keeping in the journal only each word's first entry of the move.
    void next_turn() {
        std::uint32_t kept = turn_began_;
        for (std::uint32_t i = turn_began_; turn_began_ > 0 && i < logged_; ++i) {
            entries_[kept] = entries_[i];
            old_words_[kept] = old_words_[i];
            kept += entries_[i].first_of_move ? 1 : 0;
        }
        turn_began_ = logged_ = turn_began_ > 0 ? kept : logged_;
        ++turn_;
    }

    /// The lanes whose objects differ from the start of the turn.
    [[nodiscard]] Word changed_in_turn() const {
        Word changed{};
        for (std::uint32_t i = turn_began_; i < logged_; ++i) {
            const Target word = entries_[i].word;
            if (index(word.row) < plan_.object_rows)
                changed |= (*this)[word.offset] ^ old_words_[i];
        }
        return changed;
    }

    void undo_turn(const Word& lanes) {
        for (std::uint32_t i = turn_began_; i < logged_; ++i) {
            const Target word = entries_[i].word;
            load(word, blend(lanes, old_words_[i], (*this)[word.offset]));
        }
    }

    /// Calls `visit(word, old value)` for each word written in this move, in the order of their
    /// first writes. It ends the turn.
    template <class Visit>
    void for_each_write(Visit visit) {
        next_turn();
        for (std::uint32_t i = 0; i < logged_; ++i) visit(entries_[i].word, old_words_[i]);
    }

    /// Whether the turns' numbers are about to run out, so that a fresh set of planes is needed.
    [[nodiscard]] bool worn() const { return turn_ > 1U << 31; }

private:
    struct RowState {
        std::uint32_t count = 0;
        std::uint64_t written = 0;
    };
    struct Entry {
        Target word;
        bool first_of_move;
    };

    const Plan& plan_;
    std::uint32_t lasting_rows_;
    Pages<Word> words_;
    Pages<std::uint64_t> presence_storage_;
    std::uint64_t* presence_;
    std::vector<RowState> rows_;
    std::uint64_t clock_ = 0;

    Pages<std::uint32_t> last_turn_;
    Pages<Entry> entries_;
    Pages<Word> old_words_;
    std::uint32_t logged_ = 0;
    std::uint32_t turn_began_ = 0;
    std::uint32_t turn_ = 0;
    std::uint32_t move_began_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
