#pragma once

#include "interpreter/puzzlescript/lanes/kernel/mover.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// By `Motion`, the lanes that get it as input.
using Inputs = std::array<Word, motion_count>;

struct MoveResult {
    Word won{};
    /// Their `again` turns repeat for ever, or went on past the limit.
    Word cycling{};
    Word too_long{};
};

/// `PlainEngine`'s moves and turns, for all lanes at once.
class Turns {
public:
    Turns(const Plan& plan, Planes& planes, Dice& dice, Words& fired)
        : plan_(plan),
          planes_(planes),
          dice_(dice),
          matcher_(plan, planes),
          rules_(plan, planes, matcher_, dice, fired),
          mover_(plan, planes),
          players_(plan.player.size()) {}

    /// The lanes in which the restart key is a move.
    [[nodiscard]] Word may_restart() const {
        return plan_.fresh ? planes_[plan_.fresh->offset] : ~Word{};
    }

    /// Plays a move with all its `again` turns: the restart key in the `restarting` lanes, and the
    /// inputs in `lanes`. The planes' journal then holds what it changed.
    MoveResult play(const Inputs& inputs, const Word& lanes, const Word& restarting,
                    Budget& budget) {
        // Most moves are over before it pays to look for a cycle.
        constexpr int first_landmark = 8;
        budget_ = &budget;
        planes_.begin_move();
        MoveResult result;
        saved_ = asked_in_vain_ = Word{};
        Word again = any(lanes) ? play_turn(&inputs, lanes, result.won) : Word{};
        if (any(restarting)) {
            planes_.next_turn();
            again |= restart(restarting);
        }
        for (int turns = 0;; ++turns) {
            if (any(asked_in_vain_)) require_rest(take(asked_in_vain_));
            if (!any(again)) break;
            // Without chance, a turn that a probe would turn down is idle, and can just be played.
            if (plan_.features.chance || turns == max_again_turns) again = probe(again);
            if (turns > first_landmark) result.cycling |= back_at_landmark(again);
            again &= ~result.cycling;
            if (turns == max_again_turns) {
                result.too_long = again;
                break;
            }
            if (turns >= first_landmark && std::has_single_bit(static_cast<unsigned>(turns)))
                set_landmark();
            again = play_turn(nullptr, again, result.won);
        }
        if (plan_.fresh) note_freshness(lanes | restarting, result.won);
        return result;
    }

private:
    /// Returns the lanes that ask for another turn.
    Word play_turn(const Inputs* inputs, const Word& lanes, Word& won) {
        const LaneCommands& commands = rules_.commands;
        const Word undisturbed = plan_.switches.must_be_disturbed ? meet_conditions(lanes) : Word{};
        const Word kept = run_rules(inputs, lanes);
        const Word restarted = kept & commands.restart;
        const Word carrying_on = kept ^ restarted;
        Word winners = carrying_on & commands.win;
        const Word checkpoints = carrying_on & commands.checkpoint;
        Word again = granted(carrying_on & commands.again);
        // An idle turn without input is its own proof that the next would be idle too.
        if (inputs == nullptr && plan_.on_trial.changes_settle) asked_in_vain_ = Word{};
        if (any(restarted)) again |= restart(restarted);

        winners |= meet_conditions(kept & ~undisturbed);
        won |= winners;
        asked_in_vain_ &= ~winners;
        save_checkpoint(checkpoints & ~winners);
        return again & ~winners;
    }

    /// The input, the rules, movement and the late rules. Returns the lanes that were not
    /// cancelled.
    Word run_rules(const Inputs* inputs, const Word& lanes) {
        planes_.next_turn();
        rules_.commands = {};
        Bans* const bans = plan_.features.rigid ? &(bans_ = {}) : nullptr;
        for (Word trying = lanes; any(trying);) {
            if (inputs != nullptr) give_input(*inputs, trying, !any(trying ^ lanes));
            rules_.run(plan_.early, trying, bans, *budget_);
            trying = mover_.move(trying, bans, *budget_);
            if (!any(trying)) break;
            planes_.undo_turn(trying);
            rules_.commands.forget(trying);
        }
        rules_.run(plan_.late, lanes, nullptr, *budget_);
        budget_->spend(matcher_.take_work() + 1);

        Word cancelled = rules_.commands.cancel;
        if (inputs != nullptr && plan_.switches.require_player_movement)
            cancelled |= player_stayed();
        take_back(cancelled);
        return lanes & ~cancelled;
    }

    void give_input(const Inputs& inputs, const Word& lanes, bool first_try) {
        Word with_input{};
        for (const Word& input : inputs) with_input |= input;
        for (std::size_t part = 0; part < players_.size(); ++part) {
            Matches& found = players_[part];
            if (first_try) matcher_.find(plan_.player[part].scan, lanes & with_input, found);
            for (std::size_t motion = 0; motion < motion_count; ++motion) {
                const auto& row = plan_.player[part].motions[motion];
                const Word given = lanes & inputs[motion];
                if (!row || !any(given)) continue;
                for (std::size_t i = 0; i < found.size; ++i) {
                    const Spot spot = found.places[i][0];
                    planes_.put(*row, spot, planes_[row->offset + spot] | (found.lanes[i] & given));
                }
            }
        }
    }

    /// The lanes that had a player, and still have one in each cell where they did.
    [[nodiscard]] Word player_stayed() const {
        Word had{};
        Word left{};
        for (const Matches& found : players_) {
            for (std::size_t i = 0; i < found.size; ++i) {
                Word gone = found.lanes[i];
                for (const Offset offset : plan_.player_planes)
                    gone &= ~planes_[offset + found.places[i][0]];
                had |= found.lanes[i];
                left |= gone;
            }
        }
        return had & ~left;
    }

    [[nodiscard]] Word changed(const Word& lanes) const {
        return any(lanes) ? lanes & planes_.changed_in_turn() : lanes;
    }

    /// Of the lanes that ask for another turn, those that get one.
    Word granted(const Word& asking) {
        const Word again = changed(asking);
        if (plan_.on_trial.hidden_changes) asked_in_vain_ |= asking ^ again;
        return again;
    }

    /// In the whole game a change of decoration may buy these lanes more turns. That is harmless if
    /// the next changes nothing, and if they come to an end.
    void require_rest(const Word& lanes) {
        const LaneCommands& commands = rules_.commands;
        const Word kept = run_rules(nullptr, lanes);
        Word restless = commands.win | commands.restart | commands.checkpoint;
        if (!plan_.on_trial.changes_settle) restless |= commands.again;
        if (any((kept & restless) | changed(kept) | meet_conditions(kept)))
            throw DecorationMatters();
    }

    void take_back(const Word& lanes) {
        if (!any(lanes)) return;
        planes_.undo_turn(lanes);
        mover_.stop_all(lanes);
    }

    /// Returns the lanes that ask for another turn.
    Word restart(const Word& lanes) {
        for (const auto& [object, saved] : plan_.saved) planes_.copy_row(saved, object, lanes);
        mover_.stop_all(lanes);
        if (!plan_.switches.run_rules_on_level_start) return Word{};
        const Word kept = run_rules(nullptr, lanes);
        save_checkpoint(kept & rules_.commands.checkpoint);
        return granted(kept & rules_.commands.again);
    }

    void save_checkpoint(const Word& lanes) {
        if (!any(lanes)) return;
        for (const auto& [object, saved] : plan_.saved) planes_.copy_row(object, saved, lanes);
        saved_ |= lanes;
    }

    /// Of lanes that have just saved a checkpoint, those where a restart would change the board.
    Word leading_on(const Word& lanes) {
        if (!any(lanes)) return lanes;
        Word unlike{};
        for (const auto& [object, saved] : plan_.saved)
            unlike |= lanes & planes_.differences(object, saved);
        const Word alike = lanes ^ unlike;
        if (!plan_.switches.run_rules_on_level_start || !any(alike)) return unlike;
        // The level's start is tried out, and must leave no trace.
        const auto draws = dice_.draws;
        rules_.on_trial = true;
        unlike |= changed(run_rules(nullptr, alike));
        planes_.undo_turn(alike);
        dice_.draws = draws;
        rules_.on_trial = false;
        return unlike;
    }

    /// Works out `Situation::fresh` after a move. A checkpoint that nothing can return to is
    /// cleared, so that it does not tell states apart.
    void note_freshness(const Word& lanes, const Word& won) {
        const Word candidates = saved_ | (lanes & may_restart());
        if (!any(candidates)) return;
        Word moved{};
        planes_.for_each_write([&](Target word, const Word& old) {
            if (index(word.row) < plan_.object_rows) moved |= planes_[word.offset] ^ old;
        });
        const Word fresh = (leading_on(saved_ & ~won) | (candidates & ~saved_ & ~moved)) & ~won;
        const Word stale = candidates & ~fresh;
        planes_.set(*plan_.fresh, 0, fresh);
        planes_.clear(*plan_.fresh, 0, stale);
        if (!any(stale) || keeps_stale_checkpoint(plan_.features, plan_.restart_key)) return;
        for (const auto& [object, saved] : plan_.saved) planes_.clear_row(saved, stale);
    }

    /// Tries a turn out and takes it back. Returns the lanes in which it is worth playing.
    Word probe(const Word& lanes) {
        const LaneCommands& commands = rules_.commands;
        const Word kept = run_rules(nullptr, lanes);
        const Word different = changed(kept);
        take_back(different);
        const Word worth = different | (kept & (commands.win | commands.restart)) |
                           (commands.cancel & commands.beside_cancel);
        save_checkpoint(kept & commands.checkpoint & ~worth);
        return worth;
    }

    Word meet_conditions(Word lanes) {
        if (!plan_.win_tests) return Word{};
        for (const WinTest& test : *plan_.win_tests) {
            Word found{};
            for (const Scan& scan : test.scans) found |= matcher_.exists(scan, lanes);
            lanes = test.wanted ? found : lanes & ~found;
        }
        return lanes;
    }

    void set_landmark() {
        landmark_.clear();
        planes_.for_each_write(
            [&](Target word, const Word& /*old*/) { landmark_.push_back(planes_[word.offset]); });
        if (plan_.features.chance) landmark_draws_.assign(dice_.draws.begin(), dice_.draws.end());
    }

    Word back_at_landmark(Word lanes) {
        std::size_t position = 0;
        planes_.for_each_write([&](Target word, const Word& old) {
            lanes &=
                ~(planes_[word.offset] ^ (position < landmark_.size() ? landmark_[position] : old));
            ++position;
        });
        if (!plan_.features.chance) return lanes;
        Word same_draws{};
        for_each_lane(lanes, [&](std::size_t lane) {
            if (dice_.draws[lane] == landmark_draws_[lane]) add_lane(same_draws, lane);
        });
        return same_draws;
    }

    const Plan& plan_;
    Planes& planes_;
    Dice& dice_;
    Matcher matcher_;
    RuleRunner rules_;
    Mover mover_;
    Budget* budget_ = nullptr;
    Bans bans_{};
    /// The lanes that have saved a checkpoint in the present move.
    Word saved_{};
    /// The lanes that have asked for `again` in a turn that changed nothing that is kept here.
    Word asked_in_vain_{};
    /// Where each part of the player stood at the input.
    std::vector<Matches> players_;
    /// The written words as they were after the last power of two of `again` turns.
    Words landmark_;
    std::vector<std::uint64_t> landmark_draws_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
