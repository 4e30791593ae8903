#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "interpreter/puzzlescript/plain/engine.hpp"
#include "interpreter/puzzlescript/restart_key.hpp"

namespace rulewright::puzzlescript::lanes {

class SetupMeter;

/// One fact that a cell can hold: an object, or one of a layer's five motions.
enum class PlaneId : std::uint32_t {};

using PlaneList = std::vector<PlaneId>;

template <class Item>
[[nodiscard]] bool contains(const std::vector<Item>& items, Item item) {
    return std::ranges::find(items, item) != items.end();
}

template <class Item>
void append(std::vector<Item>& items, const std::vector<Item>& more) {
    items.insert(items.end(), more.begin(), more.end());
}

template <class Item>
void sort_unique(std::vector<Item>& items) {
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

struct PlaneCell {
    PlaneList need;
    PlaneList deny;
    std::vector<PlaneList> any_of;
    /// Without the writes that the test shows to be idle. No plane is in both.
    PlaneList clear;
    PlaneList set;
    /// For its draws and its rigid marks.
    const CellEdit* edit = nullptr;
};

using PlaneSegment = std::vector<PlaneCell>;
using PlanePattern = std::vector<PlaneSegment>;

struct PlaneRule {
    const Rule* rule = nullptr;
    std::vector<PlanePattern> patterns;
    bool draws = false;
};

struct PlaneGroup {
    const Group* group = nullptr;
    std::vector<PlaneRule> rules;
};

struct PlaneBlock {
    std::vector<PlaneGroup> groups;
    bool loops = false;
};

/// The rules that can fire in one level, as tests and writes of planes. It points into the program.
struct Outline {
    const Program* program = nullptr;
    /// Early, then late.
    std::array<std::vector<PlaneBlock>, 2> phases;
    Features features;
    RestartKey restart_key = RestartKey::Never;
    /// By `PlaneId`: whether the plane can ever be set, and whether it can ever change.
    std::vector<bool> possible;
    std::vector<bool> varies;
    /// By `LayerId`: whether its objects can move.
    std::vector<bool> mobile;
    /// By `LayerId`: whether it never has two objects in one cell.
    std::vector<bool> single_objects;
    /// A layer never has two motions in one cell.
    bool single_motions = true;

    [[nodiscard]] static PlaneId plane(ObjectId object) { return make_id<PlaneId>(index(object)); }
    [[nodiscard]] PlaneId plane(LayerId layer, Motion motion) const {
        return make_id<PlaneId>(object_count() + index(layer) * motion_count + index(motion));
    }
    [[nodiscard]] std::size_t object_count() const { return program->layer_of.size(); }
    [[nodiscard]] bool is_object(PlaneId plane) const { return index(plane) < object_count(); }
    [[nodiscard]] LayerId layer_of(PlaneId plane) const {
        return is_object(plane) ? program->layer_of[index(plane)]
                                : make_id<LayerId>((index(plane) - object_count()) / motion_count);
    }

    /// The possible ones among these planes.
    [[nodiscard]] PlaneList planes(std::span<const ObjectId> objects) const;
    [[nodiscard]] PlaneList planes(LayerId layer, Motions motions = every_motion) const;
    /// What a drawn object displaces: its layer's objects and motions.
    [[nodiscard]] PlaneList displaced_by(ObjectId object) const;
    /// Every plane that the cell's edit may write, by chance or not.
    [[nodiscard]] PlaneList written(const PlaneCell& cell) const;
    /// Whether a cell that passes the test cannot have the plane.
    [[nodiscard]] bool rules_out(const PlaneCell& cell, PlaneId plane) const;
};

[[nodiscard]] Outline outline_level(const Program& program, const Situation& start, bool rerolls,
                                    SetupMeter& meter);

}  // namespace rulewright::puzzlescript::lanes
