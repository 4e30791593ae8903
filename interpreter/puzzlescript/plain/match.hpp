#pragma once

#include <array>
#include <vector>

#include "interpreter/puzzlescript/plain/board.hpp"

namespace rulewright::puzzlescript {

/// Where each segment of one pattern begins.
using Match = std::array<Point, 3>;

/// Every way for a rule to match: a match of each pattern, the first pattern changing fastest.
class RuleMatches {
public:
    /// Throws `LimitReached` if there are too many.
    RuleMatches(const Board& board, const Rule& rule, Budget& budget);

    [[nodiscard]] std::size_t count() const { return count_; }
    /// Replaces `tuple` with the way that has this number.
    void choose(std::size_t number, std::vector<Match>& tuple) const;

private:
    std::vector<std::vector<Match>> by_pattern_;
    std::size_t count_ = 0;
};

[[nodiscard]] bool still_matches(const Board& board, const Rule& rule,
                                 std::span<const Match> tuple);

}  // namespace rulewright::puzzlescript
