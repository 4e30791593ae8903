#pragma once

#include "interpreter/puzzlescript/lanes/kernel/packer.hpp"
#include "interpreter/puzzlescript/lanes/kernel/turn_runner.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Puts the parts of this folder together as a `Kernel`.
class LaneKernel final : public Kernel {
public:
    explicit LaneKernel(const KernelSetup& setup)
        : keeps_idle_moves_(setup.options.keep_idle_moves),
          tries_every_draw_(setup.plan.on_trial.ways_to_draw > 1),
          paused_(setup.paused),
          planes_(setup.plan),
          chance_(Chance(setup.options.seed), setup.plan.on_trial.ways_to_draw),
          packer_(setup, planes_, chance_),
          rule_count_(setup.tracked_rules),
          fired_(setup.tracked_rules),
          turns_(setup.plan, planes_, chance_, fired_.data()) {
        fired_.assign_zeros(fired_.capacity());
    }

    void load(const StateBatch& states, std::span<const std::uint32_t> rows) override {
        packer_.load(states, rows);
    }

    void play(std::span<const MoveRun> moves, const ShouldPause& should_pause, PassResult& result,
              Budget& budget) override {
        Inputs inputs{};
        Word lanes{};
        Word restarting{};
        for (const auto [move, end] : moves) {
            const Word before = lanes;
            lanes = lanes_below(end);
            if (const auto motion = input_of(move)) inputs[index(*motion)] = lanes ^ before;
            if (move == Move::Restart) restarting = lanes ^ before;
        }
        lanes ^= restarting;
        restarting &= turns_.may_restart();

        packer_.rewind_draws();
        // Playing a move over needs it to stay in its lane.
        const MoveResult played = turns_.play(inputs, lanes, restarting,
                                              tries_every_draw_ ? nullptr : &should_pause, budget);
        report(lanes | restarting, played, result);
        for (Word others = chance_.next_ways(); any(others); others = chance_.next_ways()) {
            const MoveResult other =
                turns_.play(inputs, lanes & others, restarting & others, nullptr, budget);
            require_same_end(others, played, other, result.changes);
        }
    }

    void resume(const PausedMoves& moves, std::size_t first, int turns,
                const ShouldPause& should_pause, PassResult& result, Budget& budget) override {
        const Word lanes = lanes_below(packer_.boards());
        Word saved_checkpoint{};
        for (std::size_t lane = 0; lane < packer_.boards(); ++lane) {
            if (moves.entries[first + lane].saved_checkpoint) add_lane(saved_checkpoint, lane);
        }
        packer_.redo(moves.changes, first, packer_.boards());
        report(lanes, turns_.resume(lanes, saved_checkpoint, turns, &should_pause, budget), result);
    }

    [[nodiscard]] bool needs_replacing() const override { return planes_.needs_replacing(); }

private:
    void report(const Word& lanes, const MoveResult& played, PassResult& result) {
        const Word finished = lanes & ~(played.cycling | played.too_long | played.paused);
        const Word changed =
            packer_.unload(finished, result.changes, played.paused, paused_.changes);
        const Word kept = keeps_idle_moves_ ? finished : changed | played.won;
        report_status(kept, played.won, result.status);
        result.most_successors = count_lanes(kept | played.paused);
        report_fired(result.fired);
        result.too_long = any(played.too_long);

        paused_.turns = played.turns;
        paused_.lanes.clear();
        if (!any(played.paused)) return;
        for_each_lane(played.paused, [&](std::size_t lane) {
            paused_.lanes.push_back(
                {static_cast<std::uint32_t>(lane), has_lane(turns_.saved_checkpoint(), lane)});
        });
    }

    void report_status(const Word& kept, const Word& won, LaneTable& table) const {
        if (table.stride() < lane_count) table.reset(lane_count, lane_count);
        Word* const status = as_words(table.write(0));
        for (std::size_t row = 0; row < rows_in_use(); ++row) {
            static_assert(PassResult::kept == 1 && PassResult::won == 2);
            status[row] = transposed_bit(kept, row, 0) | transposed_bit(won, row, 1);
        }
    }

    void report_fired(LaneTable& table) {
        // Transposing a whole block costs as much as this many calls of `transposed_bit`.
        constexpr std::size_t whole_block = 256;
        table.reset(lane_count, packer_.boards());
        for (std::size_t first = 0; first < rule_count_; first += 64) {
            std::array<std::uint32_t, 64> rules;
            std::size_t count = 0;
            for (std::uint32_t rule = 0; rule < std::min<std::size_t>(64, rule_count_ - first);
                 ++rule) {
                rules[count] = rule;
                count += any(fired_[first + rule]) ? 1U : 0U;
            }
            if (count == 0) continue;
            Word* const block = as_words(table.write(first / 64));
            const bool are_few = count * rows_in_use() < whole_block;
            for (const std::uint32_t rule : std::span(rules.data(), count)) {
                const Word lanes = take(fired_[first + rule]);
                if (!are_few) block[rule] = lanes;
                for (std::size_t row = 0; are_few && row < rows_in_use(); ++row)
                    block[row] |= transposed_bit(lanes, row, rule);
            }
            if (!are_few) words_to_elements(block, packer_.boards());
        }
    }

    /// How many words of a transposed block hold the lanes that were loaded.
    [[nodiscard]] std::size_t rows_in_use() const {
        return (packer_.boards() + element_count - 1) / element_count;
    }

    /// For lanes that have played their move over, with their draws falling another way.
    void require_same_end(const Word& lanes, const MoveResult& first, const MoveResult& other,
                          LaneTable& first_changes) {
        packer_.unload(lanes, other_changes_, Word{}, paused_.changes);
        bool is_same = !any(lanes & ((first.won ^ other.won) | first.cycling | first.too_long |
                                     other.cycling | other.too_long));
        for (const LaneTable* table : {&first_changes, &other_changes_}) {
            for (const std::uint32_t word : table->written()) {
                first_changes.widen(word + 1);
                other_changes_.widen(word + 1);
                for_each_lane(lanes, [&](std::size_t lane) {
                    is_same &= first_changes.read(word)[lane] == other_changes_.read(word)[lane];
                });
            }
        }
        if (!is_same) throw DecorationMatters();
    }

    bool keeps_idle_moves_;
    bool tries_every_draw_;
    PausedLanes& paused_;
    Planes planes_;
    LaneChance chance_;
    Packer packer_;
    std::size_t rule_count_;
    /// By `RuleId`, the lanes in which the rule has fired. It is empty unless rules are tracked.
    Words fired_;
    TurnRunner turns_;
    LaneTable other_changes_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
