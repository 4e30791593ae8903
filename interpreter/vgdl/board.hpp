#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/vgdl/level.hpp"

namespace rulewright::vgdl {

/// Ids sort in the order in which rules visit sprites: by type, then oldest first.
enum class SpriteId : std::uint32_t { None = 0xFFFFFFFF };

[[nodiscard]] constexpr SpriteId sprite_id(TypeId type, std::size_t rank) {
    return make_id<SpriteId>(index(type) << 24 | rank);
}

[[nodiscard]] constexpr TypeId type_of(SpriteId id) {
    return make_id<TypeId>(index(id) >> 24);
}

/// Holds sprites by type and by cell. A tick's changes are logged, so that a tick costs only as
/// much as it changes, and can be undone before the next move is tried.
class Board {
public:
    struct Change {
        SpriteId id;
        bool added;
        Sprite before;
    };

    /// Holds the level's sprites of these types.
    Board(const Level& level, TypeSet types);

    /// Adding a sprite of its type invalidates the reference.
    [[nodiscard]] const Sprite& operator[](SpriteId id) const { return slot(id).sprite; }
    /// Includes killed and disabled sprites.
    [[nodiscard]] std::size_t count(TypeId type) const { return groups_[index(type)].slots.size(); }
    [[nodiscard]] std::size_t count(TypeSet types) const;
    [[nodiscard]] int living(TypeId type) const { return groups_[index(type)].living; }
    [[nodiscard]] std::size_t population() const { return population_; }
    /// Appends the cells that have a living one, in ascending order.
    void locate(TypeId type, std::vector<Cell>& cells) const;

    /// A place is a cell or, numbered after the last, everywhere off the board.
    [[nodiscard]] std::size_t outside() const { return outside_; }
    [[nodiscard]] std::size_t place_of(Spot spot) const {
        return size_.contains(spot.point()) ? index(size_.cell(spot.point())) : outside_;
    }
    [[nodiscard]] SpriteId first_in(std::size_t place) const { return places_[place].first; }
    [[nodiscard]] SpriteId next_after(SpriteId id) const { return slot(id).next; }

    /// The places where two sprites might collide, and the types that might. Both may include more
    /// than that.
    [[nodiscard]] std::span<const std::size_t> crowds() const { return crowds_; }
    [[nodiscard]] TypeSet crowded_types() const { return crowded_types_; }

    /// Logged changes. `edit` is for all but a sprite's position and life.
    Sprite& edit(SpriteId id) {
        Slot& edited = slot(id);
        if (edited.change == 0) {
            changes_.push_back({id, false, edited.sprite});
            edited.change = static_cast<std::uint32_t>(changes_.size());
        }
        return edited.sprite;
    }
    void move(SpriteId id, Spot to);
    void set_life(SpriteId id, Life life);
    SpriteId add(const Sprite& sprite);

    /// One for each sprite that was changed or added.
    [[nodiscard]] std::span<const Change> changes() const { return changes_; }
    /// Whether it was added when there were already this many changes.
    [[nodiscard]] bool added_since(SpriteId id, std::size_t changes) const {
        const std::size_t change = slot(id).change;
        return change > changes && changes_[change - 1].added;
    }
    /// Goes up whenever a sprite changes cell.
    [[nodiscard]] std::uint64_t moves() const { return moves_; }

    void take_back();
    /// Commits the logged changes, and removes the killed sprites.
    void keep();

    /// Changes that are not logged, for use while the log is empty. Call `ready` after them.
    SpriteId push(const Sprite& sprite);
    void pop(TypeId type);
    /// The youngest sprite of the same type takes over the erased one's id.
    void erase(SpriteId id);
    void ready();
    /// Counts sprites in `population` that are not stored on the board.
    void count_absent(std::size_t sprites) { population_ += sprites; }

private:
    struct Slot {
        Sprite sprite;
        SpriteId next = SpriteId::None;
        /// Its position in `changes_` plus one, or 0.
        std::uint32_t change = 0;
    };
    struct Group {
        std::vector<Slot> slots;
        int living = 0;
        TypeSet partners;
    };
    struct Place {
        SpriteId first = SpriteId::None;
        bool crowded = false;
    };

    [[nodiscard]] const Slot& slot(SpriteId id) const {
        return groups_[index(type_of(id))].slots[index(id) & 0xFFFFFF];
    }
    [[nodiscard]] Slot& slot(SpriteId id) {
        return groups_[index(type_of(id))].slots[index(id) & 0xFFFFFF];
    }
    void link(SpriteId id);
    void unlink(SpriteId id);
    void mark_crowded(std::size_t place);
    void notice_crowd(SpriteId id);

    Size size_;
    std::size_t outside_;
    std::vector<Group> groups_;
    std::vector<Place> places_;
    std::size_t population_ = 0;
    std::vector<Change> changes_;
    std::uint64_t moves_ = 0;
    std::vector<std::size_t> crowds_;
    TypeSet crowded_types_;
    /// The size of `crowds_` and the value of `crowded_types_` before any logged change.
    std::size_t ready_crowds_ = 0;
    TypeSet ready_types_;
};

}  // namespace rulewright::vgdl
