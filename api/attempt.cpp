#include "api/attempt.hpp"

#include <algorithm>

#include "api/checks.hpp"

namespace rulewright::api {
namespace {

/// Rules that never end must not freeze the front end.
constexpr Limits one_move_limits{.time = Seconds(5)};

/// Every front end has a key or a button of its own for these.
bool is_common_move(Move move) {
    return direction_of(move) || move == Move::Action || move == Move::Wait || move == Move::Undo ||
           move == Move::Restart;
}

}  // namespace

Attempt::Attempt(std::shared_ptr<const Game> game, LevelId level, std::string seed)
    : game_(std::move(game)), level_(level), seed_(std::move(seed)) {
    if (!game_) throw InputError("no game has been opened");
    require_seed(seed_);
    require_within("the level", level_number(level), {1, game_->level_count()});
    replay();
    start_ = recorder_->board();
    Budget budget(one_move_limits);
    known_moves_ =
        game_->world(level_, {.seed = seed_, .engine = Engine::Plain}, budget)->info().moves;
    fill_menu();
}

void Attempt::step(Move move) {
    if (outcome() != Outcome::Running && !moves_.empty()) {
        // Moves after a level's end count for nothing elsewhere, so the last one is struck out.
        moves_.pop_back();
        if (counts_.size() > 1) counts_.pop_back();
        replay();
        if (move == Move::Undo) return fill_menu();
    }
    const Snapshot before = recorder_->board();
    try {
        Budget budget(one_move_limits);
        recorder_->step(move, budget);
    } catch (...) {
        replay();  // it may have stopped half way through a turn
        throw;
    }
    const bool changed = recorder_->board() != before;
    if (changed || recorder_->footage().led_somewhere) moves_.push_back(move);
    if (move == Move::Restart) {
        counts_.push_back(0);
    } else if (changed) {
        if (move != Move::Undo) counts_.push_back(count() + 1);
        if (move == Move::Undo && counts_.size() > 1) counts_.pop_back();
    }
    fill_menu();
}

void Attempt::replay() {
    Budget start_budget(one_move_limits);
    recorder_ = std::make_unique<Recorder>(*game_, level_, seed_, start_budget);
    Budget unlimited;  // each of these has ended once already
    for (const Move move : moves_) recorder_->step(move, unlimited);
}

void Attempt::fill_menu() {
    menu_.clear();
    for (const MoveInfo& info : known_moves_) {
        if (!is_common_move(info.move)) menu_.push_back(info.move);
    }
    if (menu_.empty() || index(menu_.back()) < first_numbered_move) return;
    Budget budget(one_move_limits);
    const auto world = game_->world(level_, {.seed = seed_, .opening = moves_}, budget);
    StateBatch present;
    present.push_back(world->start().state);
    Successors successors;
    world->expand(present, successors, budget);
    std::erase_if(menu_, [&](Move move) {
        return std::ranges::count(successors.steps, move, &Step::move) == 0;
    });
}

}  // namespace rulewright::api
