#pragma once

#include <functional>
#include <span>
#include <vector>

#include "interpreter/move.hpp"
#include "interpreter/pages.hpp"
#include "interpreter/state_batch.hpp"

/// What goes into a kernel and what comes out of it, in forms that suit every word width. A pass
/// plays one move on each lane's board.
namespace rulewright::puzzlescript::lanes {

/// 64 bits. It is another type than `std::uint64_t`, so that the compiler knows that storing to a
/// word of lanes changes no size or index.
using Element = unsigned long long;

/// The lanes that make one move. They begin where the run before them ends.
struct MoveRun {
    Move move = Move::Wait;
    std::size_t end = 0;
};

/// Is told how many `again` turns have been played and how many lanes want another. It returns
/// whether to pause those lanes, so that they can be resumed beside others.
using ShouldPause = std::function<bool(int turns, std::size_t lanes)>;

/// Moves that were paused after the same number of `again` turns.
struct PausedMoves {
    struct Entry {
        /// The row of the state that the move began in.
        std::uint32_t parent = 0;
        /// Where its result belongs.
        std::uint32_t pass = 0;
        std::uint32_t lane = 0;
        bool saved_checkpoint = false;
    };

    std::vector<Entry> entries;
    /// For each entry, what the move has changed so far, in `KernelSetup::mid_move_layout`.
    StateBatch changes;
};

/// Columns that hold 64 bits for each lane. A column that has not been written is all zeros.
class LaneTable {
public:
    /// Makes every column zero. By the next reset, only the first `used` lanes may hold anything.
    void reset(std::size_t lanes, std::size_t used);
    /// Makes this many columns readable.
    void widen(std::size_t columns) {
        if (columns > columns_) grow(columns);
    }

    /// It is aligned for any word, and valid until the table is next widened or written.
    [[nodiscard]] Element* write(std::size_t column) {
        widen(column + 1);
        if (is_written_[column] == 0) note_written(column);
        return &items_[column * stride_];
    }
    [[nodiscard]] const Element* read(std::size_t column) const {
        return &items_[column * stride_];
    }

    /// In any order.
    [[nodiscard]] std::span<const std::uint32_t> written() const { return written_; }
    /// Items from one column to the next.
    [[nodiscard]] std::size_t stride() const { return stride_; }
    [[nodiscard]] std::size_t bytes() const { return items_.bytes(); }

private:
    void grow(std::size_t columns);
    void note_written(std::size_t column);

    Pages<Element> items_;
    std::size_t stride_ = 0;
    std::size_t used_ = 0;
    std::size_t columns_ = 0;
    std::vector<std::uint32_t> written_;
    std::vector<std::uint16_t> is_written_;
};

/// How each lane's move came out.
struct PassResult {
    /// The bits of a lane's status. A move is kept if it is to be listed as a successor.
    static constexpr Element kept = 1;
    static constexpr Element won = 2;

    /// A single column.
    LaneTable status;
    /// A column for each word of a state. The new state is the old one XOR these.
    LaneTable changes;
    /// A column for each 64 rules, if rules are tracked.
    LaneTable fired;
    /// Some lane's `again` turns neither ended nor repeated.
    bool too_long = false;
    /// The lanes whose move is kept, or is paused and so may be.
    std::size_t most_successors = 0;

    [[nodiscard]] std::size_t bytes() const {
        return status.bytes() + changes.bytes() + fired.bytes();
    }
};

/// The lanes that the last pass left unfinished.
struct PausedLanes {
    struct Lane {
        std::uint32_t lane = 0;
        bool saved_checkpoint = false;
    };

    int turns = 0;
    std::vector<Lane> lanes;
    /// As `PausedMoves::changes`, with a column for each word.
    LaneTable changes;
};

}  // namespace rulewright::puzzlescript::lanes
