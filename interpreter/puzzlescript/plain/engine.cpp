#include "interpreter/puzzlescript/plain/engine.hpp"

#include <algorithm>
#include <bit>

#include "grammar/diagnostic.hpp"
#include "interpreter/puzzlescript/plain/movement.hpp"
#include "interpreter/puzzlescript/survey.hpp"
#include "interpreter/puzzlescript/turn_limits.hpp"

namespace rulewright::puzzlescript {
namespace {

std::string command_words(const Commands& commands) {
    std::string words;
    for (const auto& [given, word] : {std::pair{commands.cancel, "cancel"},
                                      {commands.restart, "restart"},
                                      {commands.win, "win"},
                                      {commands.checkpoint, "checkpoint"},
                                      {commands.again, "again"},
                                      {commands.sound, "sound"},
                                      {commands.message.has_value(), "message"}}) {
        if (given) words += (words.empty() ? "" : " ") + std::string(word);
    }
    return words;
}

bool has_rigid_group(const Phase& phase) {
    return std::ranges::any_of(phase, [](const Block& block) {
        return std::ranges::any_of(block.groups, &Group::rigid_code);
    });
}

bool holds(const Board& board, const Goal& goal) {
    for (const Cell cell : board.cells_with(goal.subject)) {
        const bool in_place = !goal.place || board.has(cell, *goal.place);
        if (goal.quantifier == Quantifier::All ? !in_place : in_place) {
            return goal.quantifier == Quantifier::Some;
        }
    }
    return goal.quantifier != Quantifier::Some;
}

}  // namespace

PlainEngine::PlainEngine(std::shared_ptr<const Program> program, const Layout& layout,
                         std::string seed)
    : program_(std::move(program)), chance_(std::move(seed)), now_{Board(*program_, layout)} {
    now_.checkpoint = now_.board.objects();
}

Ending PlainEngine::start(Budget& budget) {
    if (program_->switches.run_rules_on_level_start)
        turn(std::nullopt, Purpose::LevelStart, budget);
    const Ending ending = settle(budget);
    note_freshness(false, budget);
    if (now_.fresh && ending == Ending::Settled && restart_is_idle(budget)) now_.fresh = false;
    return ending;
}

Ending PlainEngine::play(Move move, Budget& budget) {
    restarting_ = saved_ = false;  // a limit may have cut the last move short
    const Board::Objects fresh_board = now_.fresh ? now_.board.objects() : Board::Objects{};
    if (move == Move::Undo) {
        undo();
    } else if (move == Move::Restart) {
        if (!program_->switches.no_restart) {
            if (again_) undo();
            history_.push_back(now_.board.objects());
            restart(budget);
        }
    } else if (move == Move::Wait || input_of(move)) {
        turn(input_of(move), Purpose::Play, budget);
    } else {
        throw InputError("PuzzleScript has no move " + format_move(move) +
                         ": use U D L R, A (action), W (wait), Z (undo) or S (start over)");
    }
    const Ending ending = settle(budget);
    note_freshness(now_.fresh && now_.board.objects() == fresh_board, budget);
    return ending;
}

void PlainEngine::jump_to(Situation situation) {
    now_ = std::move(situation);
    history_.clear();
    won_ = again_ = false;
}

/// For a probe, returns whether the turn is worth playing.
bool PlainEngine::turn(std::optional<Motion> input, Purpose purpose, Budget& budget) {
    again_ = false;
    const Board::Objects before = now_.board.objects();
    undisturbed_ = program_->switches.must_be_disturbed && conditions_hold();
    budget.spend(now_.board.size().area());

    // 1. The input, the rules, movement and the late rules.
    std::vector<Cell> players;
    if (input) {
        players = give_input(*program_, now_.board, *input);
        tell(Event::Kind::Moved, "input", purpose);
    }
    Commands commands = run_rules(purpose, budget);

    // 2. The turn is taken back if the player had to move and did not, or if a rule cancels it.
    const auto stayed = [&](Cell cell) {
        return now_.board.has_any(cell, program_->player.objects);
    };
    if (program_->switches.require_player_movement && !players.empty() &&
        std::ranges::all_of(players, stayed)) {
        restore(before);
        tell(Event::Kind::Command, "the player did not move, so the turn is taken back", purpose);
        return false;
    }
    if (commands.message) tell(Event::Kind::Message, *commands.message, purpose);
    if (commands.cancel) {
        restore(before);
        tell(Event::Kind::Command, "the turn is cancelled", purpose);
        commands.cancel = false;
        return has_commands(commands);
    }

    // 3. A restart, unless this turn is itself part of one.
    if (commands.restart) {
        history_.push_back(before);
        if (purpose != Purpose::Probe && !restarting_) {
            restart(budget);
            commands = {};
        }
    }

    // 4. A probe takes back what it changed. A move with input can be undone.
    const bool changed = now_.board.objects() != before;
    if (purpose == Purpose::Probe && changed) restore(before);
    if (purpose == Purpose::Probe && (changed || commands.win || commands.restart)) return true;
    if (changed && input) history_.push_back(before);

    conclude(commands, changed, purpose, budget);
    return false;
}

/// While a rigid group has directed something that cannot move, the turn starts over without it.
Commands PlainEngine::run_rules(Purpose purpose, Budget& budget) {
    RuleListener on_rule;
    if (listener_) {
        on_rule = [&](Event::Kind kind, const Rule& rule) {
            const std::string text =
                kind == Event::Kind::Command ? command_words(rule.commands) : "";
            listener_({kind, rule.source, text}, purpose == Purpose::Probe);
        };
    }
    Rewriter rewriter(*program_, now_.board, chance_, now_.draws, on_rule, budget);
    std::optional<Board> with_input;
    if (has_rigid_group(program_->early)) with_input = now_.board;
    RigidGroups banned;
    while (true) {
        rewriter.run(program_->early, banned);
        const RigidGroups blamed = resolve_movement(*program_, now_.board, budget);
        if ((blamed & ~banned).none()) break;
        banned |= blamed;
        now_.board = *with_input;
        (void)rewriter.take_commands();
        tell(Event::Kind::Command, "a rigid group is blocked, so the turn starts over without it",
             purpose);
    }
    tell(Event::Kind::Moved, "movement", purpose);
    rewriter.run(program_->late);
    return rewriter.take_commands();
}

/// The win, then the checkpoint, then `again`.
void PlainEngine::conclude(const Commands& commands, bool changed, Purpose purpose,
                           Budget& budget) {
    if (purpose == Purpose::Play && (commands.win || (!undisturbed_ && conditions_hold()))) {
        won_ = true;
        again_ = false;
    }
    tell(Event::Kind::TurnEnd, "", purpose);
    if (won_) return;
    if (commands.checkpoint) {
        now_.checkpoint = now_.board.objects();
        saved_ = true;
    }
    // The probe's draws count, so with chance the real turn may go otherwise.
    if (commands.again && changed) again_ = turn(std::nullopt, Purpose::Probe, budget);
}

/// A cycle shows when the situation comes back to what it was at the last power of two. The turns
/// are played out even so, which leaves the same board whatever the cycle's length.
Ending PlainEngine::settle(Budget& budget) {
    std::optional<Situation> earlier;
    bool cycles = false;
    for (int turns = 0; again_; ++turns) {
        if (turns == max_again_turns) return cycles ? Ending::Cycles : Ending::TooLong;
        cycles |= earlier && earlier->draws == now_.draws &&
                  earlier->checkpoint == now_.checkpoint &&
                  earlier->board.objects() == now_.board.objects();
        if (std::has_single_bit(static_cast<unsigned>(turns))) earlier = now_;
        turn(std::nullopt, Purpose::Play, budget);
    }
    return Ending::Settled;
}

void PlainEngine::note_freshness(bool was_fresh, Budget& budget) {
    const Switches& switches = program_->switches;
    if (won_ || switches.no_restart) {
        now_.fresh = false;
    } else if (saved_) {
        now_.fresh = now_.checkpoint != now_.board.objects() ||
                     (switches.run_rules_on_level_start && rules_change_board(budget));
    } else {
        now_.fresh = was_fresh;
    }
}

/// Whether a turn without input would change anything.
bool PlainEngine::rules_change_board(Budget& budget) const {
    PlainEngine trial(program_, chance_, now_);
    return !trial.run_rules(Purpose::Probe, budget).cancel &&
           trial.now_.board.objects() != now_.board.objects();
}

bool PlainEngine::restart_is_idle(Budget& budget) const {
    PlainEngine trial(program_, chance_, now_);
    return trial.play(Move::Restart, budget) == Ending::Settled && !trial.won_ &&
           trial.now_.board.objects() == now_.board.objects() &&
           trial.now_.checkpoint == now_.checkpoint;
}

void PlainEngine::undo() {
    if (program_->switches.no_undo) return;
    while (!history_.empty() && history_.back() == now_.board.objects()) history_.pop_back();
    if (history_.empty()) return;
    restore(history_.back());
    history_.pop_back();
    tell(Event::Kind::Command, "undo", Purpose::Play);
}

void PlainEngine::restart(Budget& budget) {
    restore(now_.checkpoint);
    tell(Event::Kind::Command, "the level restarts", Purpose::Play);
    restarting_ = true;
    if (program_->switches.run_rules_on_level_start)
        turn(std::nullopt, Purpose::LevelStart, budget);
    restarting_ = false;
}

void PlainEngine::restore(const Board::Objects& objects) {
    now_.board.restore(objects);
    again_ = false;
}

bool PlainEngine::conditions_hold() const {
    const std::vector<Goal>& goals = program_->win_conditions;
    return !goals.empty() &&
           std::ranges::all_of(goals, [&](const Goal& goal) { return holds(now_.board, goal); });
}

void PlainEngine::tell(Event::Kind kind, std::string_view text, Purpose purpose) const {
    if (listener_) listener_({kind, std::nullopt, std::string(text)}, purpose == Purpose::Probe);
}

}  // namespace rulewright::puzzlescript
