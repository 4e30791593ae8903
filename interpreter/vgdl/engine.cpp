#include "interpreter/vgdl/engine.hpp"

#include <algorithm>

namespace rulewright::vgdl {
namespace {

/// GVGAI makes no sprite while there are more than this.
constexpr std::size_t sprite_capacity = 10'000;
/// The most pairs to examine in one tick, beyond a few for each sprite. Only sprites that multiply
/// on one cell come near it.
constexpr std::size_t most_meetings = 2'000'000;

}  // namespace

Engine::Engine(const Level& level, Board& board, TypeSet needs_update, Listener listener)
    : level_(level),
      rules_(*level.rules),
      board_(board),
      listener_(std::move(listener)),
      capacity_(sprite_capacity) {
    for (const TypeId type : needs_update - rules_.avatars) updated_.push_back(type);
    std::ranges::reverse(updated_);
    // A level too large for GVGAI to load gets as much room as an empty one.
    if (level.sprites.size() > capacity_) capacity_ += level.sprites.size();
}

TickResult Engine::play(Move move, Tick tick, Budget& budget) {
    tick_ = tick;
    result_ = {};
    meetings_ = 0;

    // 1. The avatar acts. A disabled one is logged all the same, for `undoAll` to find.
    for_each(rules_.avatars, [&](SpriteId avatar) {
        if (board_.edit(avatar).life == Life::Alive) act(avatar, move);
    });

    // 2. The other sprites update.
    for (const TypeId type : updated_) for_each(TypeSet(type), [&](SpriteId id) { update(id); });
    if (listener_) listener_(nullptr);

    // 3. Rules without a partner.
    if (!rules_.timed.empty()) run_timed_rules();
    if (board_.first_in(board_.outside()) != SpriteId::None) run_edge_rules();

    // 4. Collisions, in one pass.
    if (!board_.crowds().empty()) {
        for (const std::size_t position : rules_.collisions) {
            const Rule& rule = rules_.rules[position];
            const TypeSet crowded = board_.crowded_types();
            if (!rule.first.meets(crowded) || !rule.second.meets(crowded)) continue;
            for (int round = 0; round < rule.repeat; ++round) run_collision(rule, budget);
        }
    }

    // 5. The first termination that holds decides.
    settle();
    budget.spend(rules_.rules.size() + board_.changes().size());
    for (const Termination& termination : rules_.terminations) {
        if (!holds(termination)) continue;
        result_.outcome = termination.outcome;
        break;
    }
    return result_;
}

void Engine::run_timed_rules() {
    // The rule that was queued last goes first. That is the one with the shortest timer, and
    // those with the same timer swap places each time that they fire.
    const int now = tick_.number;
    due_.clear();
    for (const std::size_t position : rules_.timed) {
        const Rule& rule = rules_.rules[position];
        if (now == 0 || (rule.timer && now % *rule.timer == 0)) due_.push_back(&rule);
    }
    std::ranges::sort(due_, {}, [now](const Rule* rule) {
        const int timer = now == 0 ? 1 : *rule->timer;
        const int place = static_cast<int>(rule->id);
        return std::pair(timer, now / timer % 2 == 0 ? -place : place);
    });
    for (const Rule* rule : due_) {
        for_each(rule->first, [&](SpriteId id) {
            if (board_[id].life == Life::Alive) fire(*rule, id, SpriteId::None);
        });
    }
}

void Engine::run_edge_rules() {
    for (const std::size_t position : rules_.edges) {
        const Rule& rule = rules_.rules[position];
        for (const TypeId type : rule.first) {
            // GVGAI stops going through a type's sprites as soon as the rule adds one.
            const std::size_t count = board_.count(type);
            for (std::size_t rank = 0; rank < count && board_.count(type) == count; ++rank) {
                const Sprite& sprite = board_[sprite_id(type, rank)];
                if (sprite.life == Life::Alive && board_.place_of(sprite.at) == board_.outside()) {
                    fire(rule, sprite_id(type, rank), SpriteId::None);
                }
            }
        }
    }
}

void Engine::run_collision(const Rule& rule, Budget& budget) {
    const std::size_t changes = board_.changes().size();
    // Moving a sprite may make later ones collide, so after a move the remaining sprites are listed
    // again.
    for (std::size_t from = 0;;) {
        firsts_.clear();
        for (const std::size_t place : board_.crowds()) {
            for (SpriteId id = board_.first_in(place); id != SpriteId::None;
                 id = board_.next_after(id)) {
                if (rule.first.has(type_of(id)) && index(id) >= from &&
                    !board_.added_since(id, changes)) {
                    firsts_.push_back(id);
                }
            }
        }
        budget.spend(board_.crowds().size());
        if (firsts_.size() > 1) std::ranges::sort(firsts_);
        const std::uint64_t moves = board_.moves();
        for (const SpriteId first : firsts_) {
            from = index(first) + 1;
            meet_partners(rule, first, changes, budget);
            if (board_.moves() != moves) break;
        }
        if (board_.moves() == moves) return;
    }
}

void Engine::meet_partners(const Rule& rule, SpriteId first, std::size_t changes, Budget& budget) {
    const Spot at = board_[first].at;
    std::size_t seen = 0;
    seconds_.clear();
    for (SpriteId id = board_.first_in(board_.place_of(at)); id != SpriteId::None;
         id = board_.next_after(id), ++seen) {
        if (id != first && rule.second.has(type_of(id)) && board_[id].at == at &&
            !board_.added_since(id, changes)) {
            seconds_.push_back(id);
        }
    }
    budget.spend(seen);
    meetings_ += seen;
    if (meetings_ > most_meetings + 16 * level_.sprites.size()) throw LimitReached(Limit::Matches);
    if (seconds_.size() > 1) std::ranges::sort(seconds_);
    for (const SpriteId second : seconds_) {
        if (board_[first].life == Life::Killed) return;
        if (board_[first].at != board_[second].at) continue;
        fire(rule, first, second);
        if (rule.effect == Effect::UndoAll) budget.spend(board_.changes().size());
    }
}

void Engine::fire(const Rule& rule, SpriteId first, SpriteId second) {
    const std::uint64_t moves = board_.moves();
    changed_ = false;
    const bool scores =
        (apply(rule, first, second) || rule.trigger == Trigger::Time) && rule.score != 0;
    if (scores) result_.score = saturated_sum(result_.score, rule.score);
    if (listener_ && (scores || changed_ || board_.moves() != moves)) listener_(&rule);
}

/// Does the next tick's bookkeeping now, for the changed sprites only, so that a sprite at rest
/// needs none.
void Engine::settle() {
    for (const Board::Change& change : board_.changes()) {
        Sprite& sprite = board_.edit(change.id);
        if (sprite.life != Life::Alive) continue;
        sprite.previous = sprite.at;
        if (sprite.rest > 0) --sprite.rest;
    }
}

bool Engine::holds(const Termination& termination) const {
    using Test = Termination::Test;
    if (termination.test == Test::Timeout) return tick_.exact && tick_.number >= termination.limit;
    int count = 0;
    int kinds = 0;
    for (const TypeId type : termination.counted) {
        count += board_.living(type);
        if (board_.living(type) > 0) ++kinds;
    }
    if (termination.test == Test::AtMost) return count <= termination.limit;
    if (termination.test == Test::AtLeast) return count >= termination.limit;
    return count == termination.limit && kinds == termination.kinds.value_or(kinds);
}

}  // namespace rulewright::vgdl
