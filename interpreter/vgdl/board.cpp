#include "interpreter/vgdl/board.hpp"

#include <algorithm>
#include <utility>

namespace rulewright::vgdl {

Board::Board(const Level& level, TypeSet types)
    : size_(level.size()),
      outside_(size_.area()),
      groups_(level.counts.size()),
      places_(outside_ + 1) {
    for (std::size_t type = 0; type < groups_.size(); ++type) {
        groups_[type].partners = level.rules->partners[type];
        if (types.has(make_id<TypeId>(type))) groups_[type].slots.reserve(level.counts[type]);
    }
    for (const Sprite& sprite : level.sprites) {
        if (types.has(sprite.type)) push(sprite);
    }
    ready();
}

std::size_t Board::count(TypeSet types) const {
    std::size_t total = 0;
    for (const TypeId type : types) total += count(type);
    return total;
}

void Board::locate(TypeId type, std::vector<Cell>& cells) const {
    const auto before = static_cast<std::ptrdiff_t>(cells.size());
    for (const Slot& held : groups_[index(type)].slots) {
        const std::size_t place = place_of(held.sprite.at);
        if (held.sprite.life == Life::Alive && place != outside_) {
            cells.push_back(make_id<Cell>(place));
        }
    }
    std::sort(cells.begin() + before, cells.end());
    cells.erase(std::unique(cells.begin() + before, cells.end()), cells.end());
}

void Board::link(SpriteId id) {
    Slot& linked = slot(id);
    Place& place = places_[place_of(linked.sprite.at)];
    linked.next = place.first;
    place.first = id;
}

void Board::unlink(SpriteId id) {
    const Slot& unlinked = slot(id);
    SpriteId* link = &places_[place_of(unlinked.sprite.at)].first;
    while (*link != id) link = &slot(*link).next;
    *link = unlinked.next;
}

void Board::mark_crowded(std::size_t place) {
    if (!std::exchange(places_[place].crowded, true)) crowds_.push_back(place);
}

/// Checks for possible collisions of a sprite that has just arrived, and so is first in its place's
/// list.
void Board::notice_crowd(SpriteId id) {
    const TypeSet partners = groups_[index(type_of(id))].partners;
    TypeSet met;
    SpriteId other = next_after(id);
    for (int looks = 0; looks < 8 && other != SpriteId::None; ++looks, other = next_after(other)) {
        if (partners.has(type_of(other))) met.add(type_of(other));
    }
    // If the place holds a large pile, assume that it has every partner type. That is cheaper than
    // going through it each time.
    if (other != SpriteId::None) met = partners;
    if (met.empty()) return;
    crowded_types_ |= met | TypeSet(type_of(id));
    mark_crowded(place_of((*this)[id].at));
}

void Board::move(SpriteId id, Spot to) {
    if ((*this)[id].at == to) return;
    Sprite& sprite = edit(id);
    unlink(id);
    sprite.at = to;
    link(id);
    notice_crowd(id);
    ++moves_;
}

void Board::set_life(SpriteId id, Life life) {
    Sprite& sprite = edit(id);
    if (sprite.life == Life::Alive) --groups_[index(sprite.type)].living;
    sprite.life = std::max(sprite.life, life);
}

SpriteId Board::add(const Sprite& sprite) {
    const SpriteId id = push(sprite);
    notice_crowd(id);
    changes_.push_back({id, true, sprite});
    slot(id).change = static_cast<std::uint32_t>(changes_.size());
    return id;
}

void Board::take_back() {
    for (; !changes_.empty(); changes_.pop_back()) {
        const auto& [id, added, before] = changes_.back();
        if (added) {
            pop(before.type);
            continue;
        }
        Slot& changed = slot(id);
        const bool moved = changed.sprite.at != before.at;
        if (before.life == Life::Alive && changed.sprite.life != Life::Alive) {
            ++groups_[index(before.type)].living;
        }
        if (moved) unlink(id);
        changed.sprite = before;
        changed.change = 0;
        if (moved) link(id);
    }
    for (; crowds_.size() > ready_crowds_; crowds_.pop_back()) {
        places_[crowds_.back()].crowded = false;
    }
    crowded_types_ = ready_types_;
}

void Board::keep() {
    TypeSet bereaved;
    for (const Change& change : changes_) {
        slot(change.id).change = 0;
        if ((*this)[change.id].life == Life::Killed) bereaved.add(type_of(change.id));
    }
    changes_.clear();
    for (const TypeId type : bereaved) {
        const std::vector<Slot> slots = groups_[index(type)].slots;
        while (count(type) > 0) pop(type);
        for (const Slot& old : slots) {
            if (old.sprite.life != Life::Killed) push(old.sprite);
        }
    }
    ready();
}

SpriteId Board::push(const Sprite& sprite) {
    Group& group = groups_[index(sprite.type)];
    const SpriteId id = sprite_id(sprite.type, group.slots.size());
    group.slots.push_back({sprite});
    if (sprite.life == Life::Alive) ++group.living;
    ++population_;
    link(id);
    if (next_after(id) != SpriteId::None) mark_crowded(place_of(sprite.at));
    return id;
}

void Board::pop(TypeId type) {
    Group& group = groups_[index(type)];
    unlink(sprite_id(type, group.slots.size() - 1));
    if (group.slots.back().sprite.life == Life::Alive) --group.living;
    --population_;
    group.slots.pop_back();
}

void Board::erase(SpriteId id) {
    const TypeId type = type_of(id);
    const SpriteId youngest = sprite_id(type, count(type) - 1);
    if (id != youngest) {
        unlink(id);
        unlink(youngest);
        std::swap(slot(id), slot(youngest));
        link(id);
        link(youngest);
    }
    pop(type);
}

void Board::ready() {
    crowded_types_ = {};
    std::erase_if(crowds_, [&](std::size_t place) {
        TypeSet here;
        TypeSet met;
        for (SpriteId id = first_in(place); id != SpriteId::None; id = next_after(id)) {
            const TypeSet partners = groups_[index(type_of(id))].partners & here;
            if (!partners.empty()) met |= partners | TypeSet(type_of(id));
            here.add(type_of(id));
        }
        crowded_types_ |= met;
        places_[place].crowded = !met.empty();
        return met.empty();
    });
    ready_crowds_ = crowds_.size();
    ready_types_ = crowded_types_;
}

}  // namespace rulewright::vgdl
