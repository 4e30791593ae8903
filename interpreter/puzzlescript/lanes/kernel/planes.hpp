#pragma once

#include "interpreter/puzzlescript/lanes/kernel/window.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// The boards of all lanes, with two aids.
///
/// - Beside each word is a *presence* bit, which says whether any lane has it set. Most words are
///   zero, so these bits rule out most cells before a word is read.
/// - A *journal* keeps what the lasting rows held before the present turn and before the present
///   move. It tells what has changed, and lets a turn or a move be taken back.
class Planes {
public:
    explicit Planes(const Plan& plan)
        : plan_(plan),
          bounds_(plan.rules->bounds),
          area_(static_cast<Spot>(plan.size.area())),
          lasting_rows_(static_cast<std::uint32_t>(plan.lasting_rows)),
          words_(plan.rows * plan.stride),
          presence_(plan.rows * plan.stride, plan.stride),
          rows_(plan.rows + 1),
          last_turn_(plan.lasting_rows * plan.stride),
          entries_(2 * last_turn_.size() + 1),
          old_words_(entries_.capacity()) {
        rows_[index(plan.full_row())].count = 1;
        for (std::size_t row = 0; row < plan.rows; ++row) {
            for (const Spot spot : plan.start[row])
                load(plan.plane(make_id<Row>(row), spot), ~Word{});
        }
    }

    [[nodiscard]] const Word& operator[](Offset position) const { return words_.data()[position]; }

    [[nodiscard]] Spot area() const { return area_; }
    /// For a window of positions from this one: whether any lane has them.
    [[nodiscard]] Window presence(Offset position) const { return presence_.window(position); }
    /// For a window of spots from this one: whether they are in that set of `LaneRules::bounds`.
    [[nodiscard]] Window bounds(std::size_t set, Spot first) const {
        return load_window(bounds_[set].data() + (first >> 6));
    }

    [[nodiscard]] bool empty(Row row) const { return rows_[index(row)].count == 0; }

    /// Calls `visit(spot)` where any lane has the row, in order. It may write to that spot.
    template <class Visit>
    void for_each_spot(PlaneRef row, Visit visit) const {
        for (Spot first = 0; first < area_ && !empty(row.row); first += window_spots)
            for_each_spot_in(presence(row.offset + first) & bounds(0, first), first, visit);
    }

    /// Writes a word without the journal knowing.
    void load(PlaneRef word, const Word& value) {
        words_.data()[word.offset] = value;
        rows_[index(word.row)].count += presence_.assign(word.offset, any(value));
    }

    /// Writes a word, and notes that in the journal.
    [[gnu::always_inline]] void put(PlaneRef row, Spot spot, const Word& value) {
        const PlaneRef word{row.row, row.offset + spot};
        note_write(word);
        load(word, value);
    }

    /// The same for setting some lanes, of which there must be at least one.
    [[gnu::always_inline]] void add(PlaneRef row, Spot spot, const Word& lanes) {
        const PlaneRef word{row.row, row.offset + spot};
        note_write(word);
        words_.data()[word.offset] |= lanes;
        rows_[index(row.row)].count += presence_.assign(word.offset, true);
    }

    /// These two return the lanes that changed.
    [[gnu::always_inline]] Word set(PlaneRef row, Spot spot, const Word& lanes) {
        const Word changed = lanes & ~(*this)[row.offset + spot];
        if (any(changed)) add(row, spot, changed);
        return changed;
    }
    [[gnu::always_inline]] Word clear(PlaneRef row, Spot spot, const Word& lanes) {
        const Word changed = lanes & (*this)[row.offset + spot];
        if (any(changed)) put(row, spot, (*this)[row.offset + spot] ^ changed);
        return changed;
    }

    void clear_row(PlaneRef row, const Word& lanes) {
        for_each_spot(row, [&](Spot spot) { put(row, spot, (*this)[row.offset + spot] & ~lanes); });
    }

    /// For a row of motions or rigid codes. Unless it is a lasting one, only the lanes that are
    /// playing have anything in it, and so it can simply be wiped.
    void clear_motions(PlaneRef row, const Word& playing) {
        if (empty(row.row)) return;
        if (index(row.row) < lasting_rows_) {
            clear_row(row, playing);
        } else {
            Word* const words = words_.data() + row.offset;
            for_each_spot(row, [&](Spot spot) { words[spot] = Word{}; });
            presence_.clear(row.offset, area_);
            rows_[index(row.row)].count = 0;
        }
    }

    void copy_row(PlaneRef from, PlaneRef to, const Word& lanes) {
        for_each_spot(to,
                      [&](Spot spot) { clear(to, spot, lanes & ~(*this)[from.offset + spot]); });
        for_each_spot(from, [&](Spot spot) { set(to, spot, lanes & (*this)[from.offset + spot]); });
    }

    /// The lanes in which two rows differ.
    [[nodiscard]] Word differences(PlaneRef one, PlaneRef other) const {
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
            kept += entries_[i].earlier_turn < move_began_ ? 1 : 0;
        }
        turn_began_ = logged_ = turn_began_ > 0 ? kept : logged_;
        ++turn_;
    }

    /// The lanes whose objects differ from the start of the turn.
    [[nodiscard]] Word changed_in_turn() const {
        Word changed{};
        for (std::uint32_t i = turn_began_; i < logged_; ++i) {
            const PlaneRef word = entries_[i].word;
            if (index(word.row) < plan_.object_rows)
                changed |= (*this)[word.offset] ^ old_words_[i];
        }
        return changed;
    }

    void undo_turn(const Word& lanes) {
        for (std::uint32_t i = turn_began_; i < logged_; ++i) {
            const PlaneRef word = entries_[i].word;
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
    [[nodiscard]] bool needs_replacing() const { return turn_ > 1U << 31; }

private:
    struct RowState {
        /// Of the words that are not zero.
        int count = 0;
        std::uint64_t written = 0;
    };
    struct Entry {
        PlaneRef word;
        /// The last turn that wrote it before.
        std::uint32_t earlier_turn;
    };

    [[gnu::always_inline]] void note_write(PlaneRef word) {
        rows_[index(word.row)].written = clock_;
        if (index(word.row) >= lasting_rows_) return;
        // The entry is always written, but kept only if it is the word's first in this turn. A
        // branch on that would often be mispredicted.
        const std::uint32_t logged = logged_;
        const std::uint32_t turn = turn_;
        const std::uint32_t last = std::exchange(last_turn_.data()[word.offset], turn);
        old_words_[logged] = (*this)[word.offset];
        entries_[logged] = {word, last};
        logged_ = logged + (last != turn ? 1 : 0);
    }

    const Plan& plan_;
    std::span<const std::vector<std::uint64_t>> bounds_;
    Spot area_;
    std::uint32_t lasting_rows_;
    Pages<Word> words_;
    BitArray presence_;
    std::vector<RowState> rows_;
    std::uint64_t clock_ = 0;

    /// By position: the number of the last turn that wrote it.
    Pages<std::uint32_t> last_turn_;
    /// The journal. The entries from `turn_began_` to `logged_` are the present turn's, and those
    /// before them hold the first writes of the move's earlier turns.
    Buffer<Entry> entries_;
    Words old_words_;
    std::uint32_t logged_ = 0;
    std::uint32_t turn_began_ = 0;
    /// The numbers of the present turn, and of the first turn of the present move.
    std::uint32_t turn_ = 0;
    std::uint32_t move_began_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
