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
    /// They want more `again` turns, and have played `turns` so far.
    Word paused{};
    int turns = 0;
};

/// Plays moves and their turns, as `PlainEngine` does, for all lanes at once.
class TurnRunner {
public:
    TurnRunner(const Plan& plan, Planes& planes, LaneChance& chance, Word* fired)
        : plan_(plan),
          planes_(planes),
          chance_(chance),
          matcher_(plan, planes),
          rules_(plan, planes, matcher_, chance, fired),
          mover_(plan, planes),
          players_(plan.player.size()) {}

    /// The lanes in which the restart key is a move.
    [[nodiscard]] Word may_restart() const {
        return plan_.fresh ? planes_[plan_.fresh->offset] : ~Word{};
    }

    /// The lanes that have saved a checkpoint in the present move.
    [[nodiscard]] const Word& saved_checkpoint() const { return saved_; }

    /// Plays a move with its `again` turns: the restart key in the `restarting` lanes, and the
    /// inputs in `lanes`. The planes' journal then holds what it changed. `should_pause` may be
    /// null.
    MoveResult play(const Inputs& inputs, const Word& lanes, const Word& restarting,
                    const ShouldPause* should_pause, Budget& budget) {
        budget_ = &budget;
        planes_.begin_move();
        MoveResult result;
        saved_ = refused_again_ = Word{};
        Word again = any(lanes) ? play_turn(&inputs, lanes, result.won) : Word{};
        if (any(restarting)) again |= press_restart(restarting);
        play_again_turns(again, should_pause, false, result);
        if (plan_.fresh) note_freshness((lanes | restarting) & ~result.paused, result.won);
        return result;
    }

    /// Carries on with moves that were paused after `turns` turns. The journal must hold what they
    /// had changed by then.
    MoveResult resume(const Word& lanes, const Word& saved_checkpoint, int turns,
                      const ShouldPause* should_pause, Budget& budget) {
        budget_ = &budget;
        MoveResult result{.turns = turns};
        saved_ = saved_checkpoint;
        refused_again_ = Word{};
        play_again_turns(lanes, should_pause, true, result);
        if (plan_.fresh) note_freshness(lanes & ~result.paused, result.won);
        return result;
    }

private:
    /// Cycles are found by Brent's method: the boards are remembered after 8, 16, 32... turns, and
    /// each later turn is compared with them. Moves are paused only before or at those turns, so
    /// that nothing which is remembered has to be carried over.
    void play_again_turns(Word again, const ShouldPause* should_pause, bool is_resumed,
                          MoveResult& result) {
        // Most moves are over before it pays to look for a cycle.
        constexpr int first_remembered = 8;
        bool has_remembered = false;
        for (int& turns = result.turns;; ++turns) {
            if (any(refused_again_)) require_rest(take(refused_again_));
            if (!any(again)) return;
            const bool remembers =
                turns >= first_remembered && std::has_single_bit(static_cast<unsigned>(turns));
            const bool may_pause = !std::exchange(is_resumed, false) && should_pause != nullptr &&
                                   (turns < first_remembered || remembers);
            if (may_pause && (*should_pause)(turns, count_lanes(again))) {
                result.paused = again;
                return;
            }
            // The official engine tries each turn out before it plays it. Without chance that is
            // not needed, because a turn that it would turn down changes nothing.
            if (plan_.features.chance || turns == max_again_turns) again = probe(again);
            if (has_remembered) result.cycling |= same_as_remembered(again);
            again &= ~result.cycling;
            if (turns == max_again_turns) {
                result.too_long = again;
                return;
            }
            if (remembers) remember_boards();
            has_remembered |= remembers;
            again = play_turn(nullptr, again, result.won);
        }
    }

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
        // If a turn without input changed nothing, the next would change nothing either.
        if (inputs == nullptr && plan_.on_trial.changes_settle) refused_again_ = Word{};
        if (any(restarted)) again |= restart(restarted);

        winners |= meet_conditions(kept & ~undisturbed);
        won |= winners;
        refused_again_ &= ~winners;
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
            rules_.run(plan_.rules->early, trying, bans, *budget_);
            trying = mover_.move(trying, bans, *budget_);
            if (!any(trying)) break;
            planes_.undo_turn(trying);
            rules_.commands.forget(trying);
        }
        rules_.run(plan_.rules->late, lanes, nullptr, *budget_);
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
        if (plan_.on_trial.hidden_changes) refused_again_ |= asking ^ again;
        return again;
    }

    /// In the whole game, a change of decoration may give these lanes more turns. That is harmless
    /// only if the next turn changes nothing here, and if the turns come to an end.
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

    /// The restart key. Returns the lanes that get another turn.
    Word press_restart(const Word& lanes) {
        planes_.next_turn();
        const Word asking = restart(lanes);
        if (plan_.features.chance || !any(asking)) return asking;
        // No turn has looked at the win conditions yet, so here even one that changes nothing could
        // win. It must not be played unless the official engine's trial lets it.
        const Word again = probe(asking);
        if (plan_.on_trial.hidden_changes) refused_again_ |= asking ^ again;
        return again;
    }

    void save_checkpoint(const Word& lanes) {
        if (!any(lanes)) return;
        for (const auto& [object, saved] : plan_.saved) planes_.copy_row(object, saved, lanes);
        saved_ |= lanes;
    }

    /// Of lanes that have just saved a checkpoint, those where a restart would change the board.
    Word changed_by_restart(const Word& lanes) {
        if (!any(lanes)) return lanes;
        Word unlike{};
        for (const auto& [object, saved] : plan_.saved)
            unlike |= lanes & planes_.differences(object, saved);
        const Word alike = lanes ^ unlike;
        if (!plan_.switches.run_rules_on_level_start || !any(alike)) return unlike;
        // The level's start is tried out, and must leave no trace.
        const auto draws = chance_.draws;
        rules_.is_trying_out = true;
        unlike |= changed(run_rules(nullptr, alike));
        planes_.undo_turn(alike);
        chance_.draws = draws;
        rules_.is_trying_out = false;
        return unlike;
    }

    /// Works out `Situation::fresh` after a move. A checkpoint that nothing can return to is
    /// cleared, so that it does not tell states apart.
    void note_freshness(const Word& lanes, const Word& won) {
        const Word saved = saved_ & lanes;
        const Word candidates = saved | (lanes & may_restart());
        if (!any(candidates)) return;
        Word moved{};
        planes_.for_each_write([&](PlaneRef word, const Word& old) {
            if (index(word.row) < plan_.object_rows) moved |= planes_[word.offset] ^ old;
        });
        const Word fresh =
            (changed_by_restart(saved & ~won) | (candidates & ~saved & ~moved)) & ~won;
        const Word stale = candidates & ~fresh;
        planes_.set(*plan_.fresh, 0, fresh);
        planes_.clear(*plan_.fresh, 0, stale);
        if (!any(stale) || keeps_stale_checkpoint(plan_.features, plan_.restart_key)) return;
        for (const auto& [object, copy] : plan_.saved) planes_.clear_row(copy, stale);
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

    void remember_boards() {
        remembered_count_ = 0;
        planes_.for_each_write([&](PlaneRef word, const Word& /*old*/) {
            remembered_.reserve(remembered_count_ + 1);
            remembered_[remembered_count_++] = planes_[word.offset];
        });
        if (plan_.features.chance)
            remembered_draws_.assign(chance_.draws.begin(), chance_.draws.end());
    }

    Word same_as_remembered(Word lanes) {
        std::size_t position = 0;
        planes_.for_each_write([&](PlaneRef word, const Word& old) {
            lanes &= ~(planes_[word.offset] ^
                       (position < remembered_count_ ? remembered_[position] : old));
            ++position;
        });
        if (!plan_.features.chance) return lanes;
        Word same_draws{};
        for_each_lane(lanes, [&](std::size_t lane) {
            if (chance_.draws[lane] == remembered_draws_[lane]) add_lane(same_draws, lane);
        });
        return same_draws;
    }

    const Plan& plan_;
    Planes& planes_;
    LaneChance& chance_;
    Matcher matcher_;
    RuleRunner rules_;
    Mover mover_;
    Budget* budget_ = nullptr;
    Bans bans_{};
    Word saved_{};
    /// The lanes that asked for `again` and got no turn, since nothing changed. Decoration that has
    /// been left out may have changed, though.
    Word refused_again_{};
    /// Where each part of the player stood at the input.
    std::vector<Matches> players_;
    /// The written words as they were after the last power of two of `again` turns.
    Words remembered_;
    std::size_t remembered_count_ = 0;
    std::vector<std::uint64_t> remembered_draws_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
