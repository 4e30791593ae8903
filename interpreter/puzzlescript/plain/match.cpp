#include "interpreter/puzzlescript/plain/match.hpp"

#include <algorithm>
#include <utility>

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
bool could_match(const Board& board, const Pattern& pattern) {
    for (const Segment& segment : pattern) {
        for (const CellRule& cell : segment) {
            for (const auto& [layer, motions] : cell.test.moving) {
                if ((board.motions_seen(layer) & motions) != motions) return false;
            }
            for (const ObjectId object : cell.test.present) {
                if (!board.has_somewhere(object)) return false;
            }
        }
    }
    return true;
}

/// Of the 64 cells from `first`, those at which the segment may begin. It only saves time: it rules
/// out most cells at once, and `fits` decides about the rest.
std::uint64_t likely_starts(const Board& board, const Segment& segment, Direction direction,
                            std::ptrdiff_t first) {
    const Point step = Point{}.moved(direction);
    const auto any_of = [&](std::span<const ObjectId> objects) {
        std::uint64_t holding = 0;
        for (const ObjectId object : objects) holding |= board.holders().window(object, first);
        return holding;
    };
    std::uint64_t starts = ~std::uint64_t{0};
    for (const CellRule& cell : segment) {
        for (const LayerMotions& moving : cell.test.moving)
            starts &= board.movers().window(moving.layer, first);
        for (const ObjectId object : cell.test.present)
            starts &= board.holders().window(object, first);
        if (starts == 0) break;
        for (const auto& objects : cell.test.any_of) starts &= any_of(objects);
        starts &= ~any_of(cell.test.absent);
        first += step.y * board.size().width + step.x;
    }
    return starts;
}

struct PatternSearch {
    const Board& board;
    const Pattern& pattern;
    Direction direction;
    Budget& budget;
    std::vector<Point>& starts;
    std::vector<Match>& found;
    Match match{};

    /// Horizontal rules are tried row by row, vertical ones column by column.
    void scan() {
        const Size size = board.size();
        starts.clear();
        for (std::ptrdiff_t first = 0; std::cmp_less(first, size.area()); first += 64) {
            std::uint64_t bits = likely_starts(board, pattern.front(), direction, first);
            for (; bits != 0; bits &= bits - 1)
                starts.push_back(size.point(static_cast<Cell>(first + std::countr_zero(bits))));
        }
        if (!is_horizontal(direction)) std::ranges::sort(starts, comes_first_by_column);
        for (const Point at : starts) place(0, at);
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

void RuleMatches::find(const Board& board, const Rule& rule, Budget& budget) {
    budget.spend(1);
    count_ = 0;
    for (const Pattern& pattern : rule.patterns) {
        if (!could_match(board, pattern)) return;
    }
    patterns_ = rule.patterns.size();
    if (by_pattern_.size() < patterns_) by_pattern_.resize(patterns_);
    for (std::size_t pattern = 0; pattern < patterns_; ++pattern) {
        std::vector<Match>& found = by_pattern_[pattern];
        found.clear();
        PatternSearch{board, rule.patterns[pattern], rule.direction, budget, starts_, found}.scan();
        if (found.empty()) return;
    }
    count_ = 1;
    for (const auto& matches : std::span(by_pattern_).first(patterns_)) {
        count_ *= matches.size();
        if (count_ <= max_rule_matches) continue;
        if (rule.rewrites) throw LimitReached(Limit::Matches);
        count_ = max_rule_matches;  // commands are given once, however many ways there are
    }
}

void RuleMatches::choose(std::size_t number, std::vector<Match>& tuple) const {
    tuple.clear();
    for (const auto& matches : std::span(by_pattern_).first(patterns_)) {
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
