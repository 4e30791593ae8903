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
    /// Replaces the matches with this rule's. Throws `LimitReached` if there are too many.
    void find(const Board& board, const Rule& rule, Budget& budget);

    [[nodiscard]] std::size_t count() const { return count_; }
    /// Replaces `tuple` with the way that has this number.
    void choose(std::size_t number, std::vector<Match>& tuple) const;

private:
    /// Only the first `patterns_` lists are in use. The others keep their memory for later rules.
    std::vector<std::vector<Match>> by_pattern_;
    std::size_t patterns_ = 0;
    std::vector<Point> starts_;
    std::size_t count_ = 0;
};

[[nodiscard]] bool still_matches(const Board& board, const Rule& rule,
                                 std::span<const Match> tuple);

}  // namespace rulewright::puzzlescript
