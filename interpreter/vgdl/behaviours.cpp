#include <array>
#include <utility>

#include "interpreter/vgdl/engine.hpp"

namespace rulewright::vgdl {

void Engine::act(SpriteId avatar, Move move) {
    const SpriteType& kind = type(avatar);
    const Facing wanted = direction_of(move);
    Sprite& sprite = board_.edit(avatar);
    if (kind.behaviour == Behaviour::MissileAvatar) {
        drift(avatar);
    } else if (kind.behaviour == Behaviour::TurningAvatar) {
        if (wanted && (!sprite.facing || is_horizontal(*wanted) != is_horizontal(*sprite.facing))) {
            sprite.facing = wanted;
        }
        drift(avatar);
        if (kind.makes && sprite.at != sprite.previous) make(*kind.makes, sprite.previous);
    } else if (wanted && kind.steering != Steering::Compass) {
        steer(avatar, *wanted);
    } else if (wanted) {
        if (walk(avatar, *wanted, sprite.speed) && kind.faces_ahead) sprite.facing = wanted;
    } else if (move == Move::Action && kind.makes) {
        const SpriteId shot =
            make(*kind.makes, sprite.facing ? sprite.at.moved(*sprite.facing) : sprite.at);
        if (shot != SpriteId::None && type(shot).oriented) face(shot, sprite.facing);
    }
}

void Engine::steer(SpriteId avatar, Direction key) {
    // By `Direction`.
    constexpr std::array left_of{Direction::Left, Direction::Right, Direction::Down, Direction::Up};
    Sprite& sprite = board_.edit(avatar);
    const Direction ahead = sprite.facing.value_or(Direction::Right);
    if (is_horizontal(key)) {
        const Direction left = left_of[index(ahead)];
        sprite.facing = key == Direction::Left ? left : opposite(left);
    } else if (key == Direction::Down && type(avatar).steering == Steering::Flipping) {
        sprite.facing = opposite(ahead);
    } else {
        advance(avatar, key == Direction::Up ? ahead : opposite(ahead), 1);
    }
}

void Engine::update(SpriteId id) {
    const SpriteType& kind = type(id);
    Sprite& sprite = board_.edit(id);
    // A sprite that was made earlier in this tick missed the last `settle`, so count its rest down
    // here.
    if (board_.added_since(id, 0) && sprite.rest > 0) --sprite.rest;
    if (kind.drifts()) drift(id);
    if (kind.behaviour == Behaviour::SpawnPoint) {
        update_spawner(id);
    } else if (kind.behaviour == Behaviour::Chaser) {
        chase(id);
    } else if (kind.behaviour == Behaviour::Flicker || kind.behaviour == Behaviour::Spreader) {
        if (sprite.age > kind.limit) kill(id);
        if (++sprite.age != 2 || !kind.makes) return;
        const Spot from = sprite.previous;
        for (const Direction way : neighbour_order) {
            make(*kind.makes, from.moved(way));
        }
    }
}

void Engine::update_spawner(SpriteId id) {
    const SpriteType& kind = type(id);
    if (std::exchange(board_.edit(id).fresh, false)) {
        board_.edit(id).age = static_cast<std::uint16_t>(tick_.number % kind.cooldown);
    }
    if (!kind.makes || (board_[id].age + tick_.number) % kind.cooldown != 0) return;
    const SpriteId made = make(*kind.makes, board_[id].at);
    if (made == SpriteId::None) return;
    if (!board_[made].facing) face(made, board_[id].facing);
    if (kind.limit > 0 && ++board_.edit(id).spawned >= kind.limit) kill(id);
}

void Engine::chase(SpriteId id) {
    Sprite& sprite = board_.edit(id);
    if (sprite.rest > 0) return;
    for (int step = 0; step < sprite.speed; ++step) {
        const std::size_t place = board_.place_of(sprite.at);
        if (place == board_.outside()) return;
        const Facing way = level_.routes[index(sprite.type)][place];
        if (!way) return;
        board_.move(id, sprite.at.moved(*way));
        sprite.rest = type(id).cooldown;
    }
}

void Engine::drift(SpriteId id) {
    Sprite& sprite = board_.edit(id);
    if (std::exchange(sprite.fresh, false)) return;
    if (sprite.speed != 0 && sprite.facing) advance(id, *sprite.facing, sprite.speed);
}

/// A step by input or by a push. Without a speed it takes the sprite's own, or else 1.
bool Engine::walk(SpriteId id, Direction direction, int speed) {
    const Sprite& sprite = board_[id];
    if (type(id).rotates && sprite.facing != direction) {
        face(id, direction);
        return false;
    }
    return advance(id, direction, speed != 0 ? speed : std::max<int>(sprite.speed, 1));
}

bool Engine::advance(SpriteId id, Direction direction, int speed) {
    if (board_[id].rest > 0 || type(id).frozen) return false;
    board_.edit(id).rest = type(id).cooldown;
    board_.move(id, board_[id].at.moved(direction, speed));
    return true;
}

SpriteId Engine::make(TypeId type, Spot at, bool despite_singleton) {
    result_.full = board_.population() > capacity_;
    if (result_.full) return SpriteId::None;
    if (!despite_singleton && board_.count(rules_[type].singletons) > 0) return SpriteId::None;
    Sprite sprite = rules_[type].fresh;
    sprite.at = sprite.previous = at;
    changed_ = true;
    return board_.add(sprite);
}

}  // namespace rulewright::vgdl
