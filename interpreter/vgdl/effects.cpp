#include "interpreter/vgdl/engine.hpp"

namespace rulewright::vgdl {

bool Engine::apply(const Rule& rule, SpriteId first, SpriteId second) {
    switch (rule.effect) {
        case Effect::Nothing: break;
        case Effect::StepBack: board_.move(first, board_[first].previous); break;
        case Effect::UndoAll: undo_all(); break;
        case Effect::BounceForward: bounce(rule, first, second); break;
        case Effect::Convey: convey(first, second); break;
        case Effect::WrapAround: wrap(first, rule.value); break;
        case Effect::TeleportToExit: teleport(rule, first, second); break;
        case Effect::AttractGaze:
            if (type(first).oriented && type(second).oriented) face(first, board_[second].facing);
            break;
        case Effect::Align: face(first, board_[second].facing); break;
        case Effect::SetSpeedForAll:
            for_each(rule.others, [&](SpriteId id) {
                if (board_[id].speed == rule.value) return;
                board_.edit(id).speed = static_cast<std::uint8_t>(rule.value);
                changed_ = true;
            });
            break;
        case Effect::KillBoth: kill(second); [[fallthrough]];
        case Effect::KillSprite: kill(first); break;
        case Effect::KillAll: for_each(rule.others, [&](SpriteId id) { kill(id); }); break;
        case Effect::TransformTo:
            if (board_[first].life == Life::Alive) transform(rule, first, second);
            break;
        case Effect::Spawn: make(*rule.makes, board_[first].at); break;
        case Effect::SpawnBeside: spawn_beside(rule, second); break;
        default: return apply_conditional(rule, first, second);
    }
    return true;
}

bool Engine::apply_conditional(const Rule& rule, SpriteId first, SpriteId second) {
    const int held = board_[first].resources[rule.resource];
    const auto kill_if = [&](bool condition) {
        if (condition) kill(first);
        return condition;
    };
    switch (rule.effect) {
        case Effect::KillIfHasLess: return kill_if(held <= rule.limit);
        case Effect::KillIfHasMore: return kill_if(held >= rule.limit);
        case Effect::KillIfOtherHasMore:
            return kill_if(board_[second].resources[rule.resource] >= rule.limit);
        case Effect::TransformIfCount: {
            const auto count = static_cast<int>(board_.count(rule.others));
            if (count < rule.limit || count > rule.upper_limit) return false;
            transform(rule, first, second);
            return true;
        }
        case Effect::SpawnIfHasMore:
            if (held < rule.limit) return false;
            make(*rule.makes, board_[first].at);
            return true;
        case Effect::CollectResource: return collect(first, second);
        case Effect::ChangeResource:
            if (held + rule.value > rules_.resource_limits[rule.resource]) return false;
            change_resource(first, rule.resource, rule.value);
            return true;
        case Effect::AddHealthPoints: {
            const std::int32_t health = saturated_sum(board_[first].health, rule.value);
            if (health >= type(first).health_limit) return false;
            board_.edit(first).health = health;
            changed_ = true;
            if (rule.kills_second && second != SpriteId::None) kill(second);
            return true;
        }
        case Effect::SubtractHealthPoints:
            board_.edit(first).health = saturated_sum(board_[first].health, -rule.value);
            changed_ = true;
            return !kill_if(board_[first].health <= rule.limit);
        default: return true;
    }
}

void Engine::kill(SpriteId id) {
    if (board_[id].life != Life::Alive) return;
    board_.set_life(id, type(id).is_avatar() ? Life::Disabled : Life::Killed);
    changed_ = true;
}

/// Unlike `kill`, takes an avatar out of play too.
void Engine::remove(SpriteId id) {
    board_.set_life(id, Life::Killed);
    changed_ = true;
}

void Engine::face(SpriteId id, Facing facing) {
    if (board_[id].facing == facing) return;
    board_.edit(id).facing = facing;
    changed_ = changed_ || type(id).oriented;
}

/// A sprite that is not in the log has not moved.
void Engine::undo_all() {
    for (const Board::Change& change : board_.changes()) {
        if (!type(change.id).frozen) board_.move(change.id, board_[change.id].previous);
    }
}

void Engine::bounce(const Rule& rule, SpriteId pushed, SpriteId pusher) {
    const Sprite& by = board_[pusher];
    const int across = by.at.x - by.previous.x;
    const int down = by.at.y - by.previous.y;
    if (across != 0 && down != 0) {
        result_.refused = &rule;
        return;
    }
    Facing way;
    if (across != 0) way = across > 0 ? Direction::Right : Direction::Left;
    if (down != 0) way = down > 0 ? Direction::Down : Direction::Up;
    if (way && by.facing == opposite(*way)) way = by.facing;
    if (way) walk(pushed, *way, by.speed);
    face(pushed, way);
}

/// Unlike a push, this moves a sprite that has moved already in this tick.
void Engine::convey(SpriteId id, SpriteId conveyor) {
    const Facing way = board_[conveyor].facing;
    if (!way || type(conveyor).strength == 0 || type(id).frozen) return;
    board_.edit(id).rest = type(id).cooldown;
    board_.move(id, board_[id].at.moved(*way, type(conveyor).strength));
}

void Engine::wrap(SpriteId id, int offset) {
    Sprite& sprite = board_.edit(id);
    Point to = sprite.at.point();
    if (sprite.facing == Direction::Right) to.x = offset;
    if (sprite.facing == Direction::Left) to.x = level_.size().width - 1 - offset;
    if (sprite.facing == Direction::Down) to.y = offset;
    if (sprite.facing == Direction::Up) to.y = level_.size().height - 1 - offset;
    sprite.rest = type(id).cooldown;
    board_.move(id, Spot::of(to));
}

void Engine::teleport(const Rule& rule, SpriteId id, SpriteId portal) {
    const std::optional<TypeSet>& exits = type(portal).destination;
    if (!exits) return;
    if (board_.count(*exits) == 0) return kill(id);
    if (board_.count(*exits) > 1) result_.refused = &rule;
    for_each(*exits, [&](SpriteId exit) {
        board_.edit(id).rest = type(id).cooldown;
        board_.move(id, board_[exit].at);
        if (type(exit).oriented) face(id, board_[exit].facing);
    });
}

void Engine::transform(const Rule& rule, SpriteId first, SpriteId second) {
    const SpriteId made =
        make(*rule.makes, board_[first].at, rule.effect == Effect::TransformIfCount);
    if (made == SpriteId::None) return;
    const Sprite& old = board_[first];
    Sprite& sprite = board_.edit(made);
    if (type(made).oriented && type(first).oriented && !sprite.facing) sprite.facing = old.facing;
    sprite.previous = old.previous;
    sprite.resources = old.resources;
    sprite.health = old.health;
    if (type(made).is_avatar()) {
        remove(first);
    } else {
        kill(first);
    }
    if (rule.kills_second && second != SpriteId::None) remove(second);
}

void Engine::spawn_beside(const Rule& rule, SpriteId partner) {
    const Sprite& beside = board_[partner];
    if (!rule.beside_previous) {
        make(*rule.makes, beside.at.moved(rule.side));
    } else if (beside.previous != beside.at) {
        make(*rule.makes, beside.previous.moved(rule.side));
    }
}

bool Engine::collect(SpriteId item, SpriteId collector) {
    const SpriteType& kind = type(item);
    if (!kind.value) return true;
    const int room =
        rules_.resource_limits[kind.resource] - board_[collector].resources[kind.resource];
    if (room <= 0) return false;
    change_resource(collector, kind.resource, std::min(*kind.value, room));
    remove(item);
    return true;
}

void Engine::change_resource(SpriteId id, std::size_t resource, int amount) {
    std::uint16_t& held = board_.edit(id).resources[resource];
    const auto now = static_cast<std::uint16_t>(std::max(0, held + amount));
    changed_ = changed_ || now != held;
    held = now;
}

}  // namespace rulewright::vgdl
