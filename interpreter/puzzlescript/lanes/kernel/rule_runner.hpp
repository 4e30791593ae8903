#pragma once

#include "interpreter/puzzlescript/lanes/kernel/random_group.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// The lanes that have been given each command.
struct LaneCommands {
    Word again{};
    Word cancel{};
    Word checkpoint{};
    Word restart{};
    Word win{};
    /// The rule that cancelled gave some other command too.
    Word beside_cancel{};

    void forget(const Word& lanes) {
        for (Word* command : {&again, &cancel, &checkpoint, &restart, &win, &beside_cancel})
            *command &= ~lanes;
    }

    /// `cancel` outranks `restart`, which outranks the rest.
    void give(const Commands& given, const Word& matched) {
        const Word lanes = matched & ~(given.cancel ? cancel : cancel | restart);
        if (given.cancel || given.restart) forget(lanes);
        if (given.again) again |= lanes;
        if (given.cancel) cancel |= lanes;
        if (given.checkpoint) checkpoint |= lanes;
        if (given.restart) restart |= lanes;
        if (given.win) win |= lanes;
        if (given.again || given.checkpoint || given.restart || given.win || given.sound ||
            given.message) {
            beside_cancel |= lanes;
        }
    }
};

/// By `Group::rigid_code`, the lanes in which the group is banned.
using Bans = std::array<Word, 1 << rigid_code_bits>;

/// Runs the early or the late rules, as the plain engine's `Rewriter` does, for all lanes at once.
class RuleRunner {
public:
    /// `fired` is null, or has a word for each `RuleId`.
    RuleRunner(const Plan& plan, Planes& planes, Matcher& matcher, LaneChance& chance, Word* fired)
        : planes_(planes),
          matcher_(matcher),
          recent_(plan.size.area()),
          writer_(planes, chance, recent_),
          random_groups_(matcher, chance),
          fired_(fired),
          quiet_since_(plan.rules->count) {}

    LaneCommands commands;
    /// While this is set, no rule counts as fired.
    bool is_trying_out = false;

    void run(const std::vector<LaneBlock>& phase, Word lanes, const Bans* bans, Budget& budget) {
        budget_ = &budget;
        Word changed{};
        RepeatCounter repeats;
        for (const LaneBlock& block : phase) {
            block_began_ = planes_.tick();
            for (Word active = lanes; any(active);) {
                for (const LaneGroup& group : block.groups) {
                    const Word allowed =
                        bans != nullptr ? active & ~(*bans)[group.rigid_code] : active;
                    changed |=
                        group.random ? run_random_group(group, allowed) : run_group(group, allowed);
                }
                if (!block.loops) break;
                lanes &= ~repeats.add(changed);
                active = take(changed) & lanes;
            }
        }
    }

private:
    /// Counts each lane's repeats of loops. The counts are binary, with a word for each digit.
    class RepeatCounter {
    public:
        /// Returns those of the lanes that are now past the limit.
        Word add(const Word& lanes) {
            Word carry = lanes;
            Word past = lanes;
            for (std::size_t digit = 0; digit < digits_.size(); ++digit) {
                digits_[digit] ^= carry;
                carry &= ~digits_[digit];
                if (((max_loop_repeats + 1) >> digit & 1) != 0) past &= digits_[digit];
            }
            return past;
        }

    private:
        std::array<Word, std::bit_width(unsigned{max_loop_repeats + 1})> digits_{};
    };

    /// Runs the rules round after round, each lane until a round changes nothing in it. Returns the
    /// lanes that changed.
    Word run_group(const LaneGroup& group, Word lanes) {
        Word ever_changed{};
        for (int round = 0; round < max_group_passes && any(lanes); ++round) {
            if (round > 0) recent_.next_round();
            Word changed{};
            for (const LaneRule& rule : group.rules) {
                if (may_have_work(rule))
                    changed |= run_rule(rule, lanes, round > 0 && rule.is_local);
            }
            budget_->spend(matcher_.take_work() + group.rules.size());
            ever_changed |= changed;
            lanes = changed;
        }
        return ever_changed;
    }

    [[nodiscard]] bool may_have_work(const LaneRule& rule) const {
        bool lacks_a_row = false;
#pragma GCC unroll 4
        for (const Row row : rule.required_rows) lacks_a_row |= planes_.empty(row);
        if (lacks_a_row) return false;
        const std::uint64_t since = quiet_since_[rule.number];
        if (since <= block_began_ || rule.draws) return true;
        for (const Row row : rule.watched) {
            if (planes_.written(row) >= since) return true;
        }
        return false;
    }

    [[gnu::noinline]] Word run_rule(const LaneRule& rule, Word lanes, bool only_where_written) {
        quiet_since_[rule.number] = planes_.tick() + (rule.finishes_in_one_run ? 1 : 0);
        const Direction direction = rule.rule->direction;
        if (matches_.size() <= rule.patterns.size()) matches_.resize(rule.patterns.size() + 1);
        for (const LanePattern& guard : rule.guards) {
            lanes = guard.size() == 1 ? matcher_.exists(guard.front().scan, lanes)
                                      : matcher_.find(guard, direction, lanes, matches_.front());
            if (!any(lanes)) return lanes;
        }
        for (std::size_t pattern = 0; pattern < rule.patterns.size(); ++pattern) {
            const LanePattern& segments = rule.patterns[pattern];
            lanes = segments.size() > 1
                        ? matcher_.find(segments, direction, lanes, matches_[pattern])
                        : matcher_.find(segments.front().scan, lanes, matches_[pattern],
                                        only_where_written ? &recent_ : nullptr);
            if (!any(lanes)) return lanes;
        }
        for (std::size_t pattern = 0; rule.sorts_by_rows && pattern < rule.patterns.size();
             ++pattern) {
            matcher_.sort_by_rows(matches_[pattern]);
        }

        Word changed{};
        if (rule.patterns.size() == 1) {
            changed = writer_.rewrite_all(rule, matches_.front());
        } else if (!rule.patterns.empty()) {
            tuple_.resize(rule.patterns.size());
            tuples_tried_ = 0;
            changed = rewrite_tuples(rule, rule.patterns.size() - 1, lanes);
        }
        note_firing(rule, lanes, changed);
        return changed;
    }

    /// For a rule with several brackets, goes through every way to choose a match of each. As in
    /// the official engine, the first bracket's match changes fastest.
    Word rewrite_tuples(const LaneRule& rule, std::size_t pattern, const Word& lanes) {
        const Matches& found = matches_[pattern];
        budget_->spend(found.size);
        Word changed{};
        for (std::size_t i = 0; i < found.size; ++i) {
            const Word shared = lanes & found.lanes[i];
            if (!any(shared)) continue;
            tuple_[pattern] = found.places[i];
            changed |= pattern > 0 ? rewrite_tuples(rule, pattern - 1, shared)
                                   : rewrite_tuple(rule, shared);
        }
        return changed;
    }

    Word rewrite_tuple(const LaneRule& rule, Word lanes) {
        if (++tuples_tried_ > max_rule_matches) throw LimitReached(Limit::Matches);
        for (std::size_t pattern = 0; rule.retests && pattern < tuple_.size(); ++pattern) {
            lanes = writer_.retest(rule.patterns[pattern], tuple_[pattern], lanes);
        }
        Word changed{};
        for (std::size_t pattern = 0; pattern < tuple_.size() && any(lanes); ++pattern) {
            changed |=
                writer_.rewrite(rule.patterns[pattern], tuple_[pattern], rule.rigid_code, lanes);
        }
        return changed;
    }

    Word run_random_group(const LaneGroup& group, const Word& lanes) {
        planes_.tick();
        Word ever_changed{};
        random_groups_.run(
            group, lanes,
            [&](const LaneRule& rule, const std::vector<Matches>& drawn, const Word& chosen) {
                Word changed{};
                for (std::size_t pattern = 0; pattern < rule.patterns.size(); ++pattern) {
                    const Matches& found = drawn[pattern];
                    for (std::size_t i = 0; i < found.size; ++i) {
                        if (!any(found.lanes[i])) continue;
                        changed |= writer_.rewrite(rule.patterns[pattern], found.places[i],
                                                   rule.rigid_code, found.lanes[i]);
                    }
                }
                note_firing(rule, chosen, changed);
                ever_changed |= changed;
            });
        budget_->spend(matcher_.take_work() + lane_count);
        return ever_changed;
    }

    void note_firing(const LaneRule& rule, const Word& matched, const Word& changed) {
        if (rule.gives_commands) commands.give(rule.rule->commands, matched);
        if (fired_ != nullptr && !is_trying_out)
            fired_[index(rule.rule->source)] |= rule.gives_commands ? matched : changed;
    }

    Planes& planes_;
    Matcher& matcher_;
    RecentWrites recent_;
    MatchWriter writer_;
    RandomGroupRunner random_groups_;
    Word* fired_;
    Budget* budget_ = nullptr;
    /// By rule: it has nothing to do unless one of its rows was written at this time or later.
    std::vector<std::uint64_t> quiet_since_;
    /// What a rule found before this time was for other lanes or another turn.
    std::uint64_t block_began_ = 0;
    std::vector<Matches> matches_;
    std::vector<Place> tuple_;
    std::size_t tuples_tried_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
