#pragma once

#include "interpreter/puzzlescript/lanes/kernel/match_writer.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Runs a `random` group, in which each lane draws one of all the ways that the rules match it.
///
/// The ways are counted for each lane, and the lane draws a number below its count: its ticket. A
/// second sweep then counts the ticket down to find the rule and the matches that it names.
class RandomGroupRunner {
public:
    RandomGroupRunner(Matcher& matcher, LaneChance& chance) : matcher_(matcher), chance_(chance) {}

    /// Calls `apply(rule, matches, lanes)` for each rule that some lanes drew. Each of those lanes
    /// is then in exactly one match of each pattern.
    template <class Apply>
    void run(const LaneGroup& group, const Word& lanes, Apply apply) {
        Word undecided{};
        tickets_.assign(lane_count, 0);
        for (const LaneRule& rule : group.rules) {
            const Word matched = count(rule, lanes);
            for_each_lane(matched, [&](std::size_t lane) { tickets_[lane] += ways(rule, lane); });
            undecided |= matched;
        }
        for_each_lane(undecided, [&](std::size_t lane) {
            tickets_[lane] = chance_.draw(lane, tickets_[lane]);
        });

        for (const LaneRule& rule : group.rules) {
            if (!any(undecided)) return;
            Word chosen{};
            for_each_lane(count(rule, undecided), [&](std::size_t lane) {
                const std::size_t here = ways(rule, lane);
                if (tickets_[lane] < here) {
                    add_lane(chosen, lane);
                } else {
                    tickets_[lane] -= here;
                }
            });
            if (!any(chosen)) continue;
            for (std::size_t pattern = 0; pattern < rule.patterns.size(); ++pattern)
                narrow(pattern, chosen);
            apply(rule, matches_, chosen);
            undecided ^= chosen;
        }
    }

private:
    /// Lists the rule's matches and counts them for each lane. Returns the lanes that match.
    Word count(const LaneRule& rule, Word lanes) {
        if (matches_.size() < rule.patterns.size()) {
            matches_.resize(rule.patterns.size());
            counts_.resize(rule.patterns.size());
        }
        for (std::size_t pattern = 0; pattern < rule.patterns.size() && any(lanes); ++pattern) {
            lanes = matcher_.find(rule.patterns[pattern], rule.rule->direction, lanes,
                                  matches_[pattern]);
        }
        for (std::size_t pattern = 0; pattern < rule.patterns.size() && any(lanes); ++pattern) {
            Matches& found = matches_[pattern];
            if (rule.sorts_by_rows) matcher_.sort_by_rows(found);
            counts_[pattern].fill(0);
            for (std::size_t i = 0; i < found.size; ++i) {
                for_each_lane(found.lanes[i] & lanes,
                              [&](std::size_t lane) { ++counts_[pattern][lane]; });
            }
        }
        return lanes;
    }

    [[nodiscard]] std::size_t ways(const LaneRule& rule, std::size_t lane) const {
        std::size_t product = 1;
        for (std::size_t pattern = 0; pattern < rule.patterns.size(); ++pattern) {
            product *= counts_[pattern][lane];
            if (product > max_rule_matches) throw LimitReached(Limit::Matches);
        }
        return product;
    }

    /// Leaves each lane in the one match of this pattern that its ticket names. The ticket is a
    /// number with a digit for each pattern, and the first pattern's is the lowest.
    void narrow(std::size_t pattern, Word waiting) {
        std::array<std::uint32_t, lane_count>& to_pass = counts_[pattern];
        for_each_lane(waiting, [&](std::size_t lane) {
            const std::uint32_t base = to_pass[lane];
            to_pass[lane] = static_cast<std::uint32_t>(tickets_[lane] % base);
            tickets_[lane] /= base;
        });
        Matches& found = matches_[pattern];
        for (std::size_t i = 0; i < found.size; ++i) {
            Word here{};
            for_each_lane(found.lanes[i] & waiting, [&](std::size_t lane) {
                if (to_pass[lane]-- == 0) add_lane(here, lane);
            });
            found.lanes[i] = here;
            waiting ^= here;
        }
    }

    Matcher& matcher_;
    LaneChance& chance_;
    std::vector<Matches> matches_;
    std::vector<std::array<std::uint32_t, lane_count>> counts_;
    std::vector<std::size_t> tickets_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
