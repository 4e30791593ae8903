#include "interpreter/vgdl/play.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rulewright::vgdl {
namespace {

[[noreturn]] void refuse_move(const Rule& rule, const Rules& rules, int tick) {
    const RuleInfo& written = rules.info.rules[index(rule.id)];
    throw InputError(fmt::format(
        "move {} is not supported: \"{}\" (line {}) would {}", tick + 1, written.text, written.line,
        rule.effect == Effect::TeleportToExit ? "pick one of several exits by chance"
                                              : "push a sprite diagonally, to between cells"));
}

/// Updating a wall or a floor does nothing, and a large level is almost all of those.
TypeSet types_to_update(const Level& level) {
    const Rules& rules = *level.rules;
    TypeSet types;
    for (const TypeId type : level.possible) {
        if (rules[type].behaviour != Behaviour::Static || rules[type].cooldown > 1) types.add(type);
        if (rules[type].makes) types.add(*rules[type].makes);
    }
    return types;
}

}  // namespace

LevelPlay::LevelPlay(std::shared_ptr<const Level> level, PlayOptions options)
    : level_(std::move(level)),
      options_(std::move(options)),
      board_(*level_, level_->possible),
      engine_(*level_, board_, types_to_update(*level_),
              [this](const Rule* rule) { explain(rule); }) {}

bool LevelPlay::step(Move move, Budget& budget) {
    if (move == Move::Undo || move == Move::Restart) {
        if (move == Move::Restart) history_.push_back(move);
        if (move == Move::Undo && !history_.empty()) history_.pop_back();
        replay(budget);
    } else if (direction_of(move) || move == Move::Action || move == Move::Wait) {
        if (outcome_ != Outcome::Running) return false;
        if (options_.explain && options_.observer) told_ = cells_in_words();
        advance(move, budget);
        history_.push_back(move);
    } else {
        throw InputError(
            fmt::format("this game has no move {}; its moves are UDLRAW", format_move(move)));
    }
    if (options_.observer) options_.observer({.kind = Event::Kind::TurnEnd}, *this);
    return true;
}

void LevelPlay::advance(Move move, Budget& budget) {
    TickResult result;
    try {
        result = engine_.play(move, {tick_}, budget);
        if (result.refused != nullptr) refuse_move(*result.refused, *level_->rules, tick_);
    } catch (...) {
        board_.take_back();
        throw;
    }
    board_.keep();
    ++tick_;
    score_ = saturated_sum(score_, result.score);
    outcome_ = result.outcome;
}

void LevelPlay::replay(Budget& budget) {
    board_ = Board(*level_, level_->possible);
    tick_ = score_ = 0;
    outcome_ = Outcome::Running;
    told_.clear();
    const auto restart = std::find(history_.rbegin(), history_.rend(), Move::Restart);
    std::for_each(restart.base(), history_.end(), [&](Move move) { advance(move, budget); });
}

Snapshot LevelPlay::snapshot() const {
    Snapshot snapshot{level_->size(), {}};
    snapshot.cells.resize(level_->counts.size());
    for (const TypeId type : level_->possible) board_.locate(type, snapshot.cells[index(type)]);
    return snapshot;
}

std::vector<std::string> LevelPlay::cells_in_words() const {
    const Snapshot now = snapshot();
    std::vector<std::string> words(now.size.area());
    for (const TypeId type : level_->possible) {
        for (const Cell cell : now.cells[index(type)]) {
            std::string& text = words[index(cell)];
            text += (text.empty() ? "" : " ") + level_->rules->name(type);
        }
    }
    return words;
}

void LevelPlay::explain(const Rule* rule) {
    if (told_.empty()) return;
    Event event{.kind = rule != nullptr ? Event::Kind::Rule : Event::Kind::Moved};
    std::vector<std::string> now = cells_in_words();
    for (std::size_t cell = 0; cell < now.size(); ++cell) {
        if (now[cell] != told_[cell])
            event.changes.push_back({make_id<Cell>(cell), told_[cell], now[cell]});
    }
    told_ = std::move(now);
    if (rule != nullptr) {
        event.rule = rule->id;
        event.text = level_->rules->info.rules[index(rule->id)].text;
    }
    if (rule != nullptr || !event.changes.empty()) options_.observer(event, *this);
}

}  // namespace rulewright::vgdl
