#include "interpreter/puzzlescript/plain/match.hpp"

#include <algorithm>

#include "interpreter/puzzlescript/survey.hpp"
#include "interpreter/puzzlescript/turn_limits.hpp"

namespace rulewright::puzzlescript {
namespace {

bool passes(const Board& board, Cell cell, const CellTest& test) {
    for (const auto& [layer, motions] : test.moving) {
        if ((board.motions(cell, layer) & motions) != motions) return false;
    }
    for (const ObjectId object : test.present) {
        if (!board.has(cell, object)) return false;
    }
    for (const auto& objects : test.any_of) {
        if (!board.has_any(cell, objects)) return false;
    }
    for (const LayerId layer : test.stationary) {
        if (board.motions(cell, layer) != 0) return false;
    }
    return !board.has_any(cell, test.absent);
}

bool fits(const Board& board, const Segment& segment, Point at, Direction direction) {
    for (const CellRule& cell : segment) {
        if (!board.size().contains(at) || !passes(board, board.size().cell(at), cell.test)) {
            return false;
        }
        at = at.moved(direction);
    }
    return true;
}

/// Most rules of a large game need something that is nowhere on the board.
bool could_match(const Board& board, const Rule& rule) {
    const auto somewhere = [&](ObjectId object) { return board.has_somewhere(object); };
    bool could = true;
    for_each_cell(rule.patterns, [&](const CellRule& cell) {
        could = could && std::ranges::all_of(cell.test.present, somewhere);
        for (const auto& [layer, motions] : cell.test.moving) {
            could = could && (board.motions_seen(layer) & motions) == motions;
        }
    });
    return could;
}

struct PatternSearch {
    const Board& board;
    const Pattern& pattern;
    Direction direction;
    Budget& budget;
    std::vector<Match> found;
    Match match{};

    /// Horizontal rules are tried row by row, vertical ones column by column.
    void scan() {
        const auto [width, height] = board.size();
        const bool by_rows = is_horizontal(direction);
        for (int line = 0; line < (by_rows ? height : width); ++line) {
            for (int along = 0; along < (by_rows ? width : height); ++along) {
                place(0, by_rows ? Point{along, line} : Point{line, along});
            }
        }
        budget.spend(board.size().area());
    }

    /// Puts one segment here, then each later one at every distance, nearest first.
    void place(std::size_t segment, Point at) {
        if (!fits(board, pattern[segment], at, direction)) return;
        match[segment] = at;
        if (segment + 1 == pattern.size()) {
            if (found.size() == max_bracket_matches) throw LimitReached(Limit::Matches);
            found.push_back(match);
            return;
        }
        for (Point next = at.moved(direction, static_cast<int>(pattern[segment].size()));
             board.size().contains(next); next = next.moved(direction)) {
            budget.spend(1);
            place(segment + 1, next);
        }
    }
};

}  // namespace

RuleMatches::RuleMatches(const Board& board, const Rule& rule, Budget& budget) {
    budget.spend(1);
    if (!could_match(board, rule)) return;
    for (const Pattern& pattern : rule.patterns) {
        PatternSearch search{board, pattern, rule.direction, budget};
        search.scan();
        if (search.found.empty()) return;
        by_pattern_.push_back(std::move(search.found));
    }
    count_ = 1;
    for (const auto& matches : by_pattern_) {
        count_ *= matches.size();
        if (count_ <= max_rule_matches) continue;
        if (rule.rewrites) throw LimitReached(Limit::Matches);
        count_ = max_rule_matches;  // commands are given once, however many ways there are
    }
}

void RuleMatches::choose(std::size_t number, std::vector<Match>& tuple) const {
    tuple.clear();
    for (const auto& matches : by_pattern_) {
        tuple.push_back(matches[number % matches.size()]);
        number /= matches.size();
    }
}

bool still_matches(const Board& board, const Rule& rule, std::span<const Match> tuple) {
    for (std::size_t pattern = 0; pattern < tuple.size(); ++pattern) {
        for (std::size_t segment = 0; segment < rule.patterns[pattern].size(); ++segment) {
            if (!fits(board, rule.patterns[pattern][segment], tuple[pattern][segment],
                      rule.direction)) {
                return false;
            }
        }
    }
    return true;
}

}  // namespace rulewright::puzzlescript
