#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/puzzlescript/plain/cell_sets.hpp"
#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript {

/// One board: the objects in each cell and, for each cell's layers, what they are about to do.
class Board {
public:
    /// A level as written, with the background filled in.
    Board(const Program& program, const Layout& layout);

    [[nodiscard]] Size size() const { return size_; }

    [[nodiscard]] bool has(Cell cell, ObjectId object) const { return holders_.has(object, cell); }
    [[nodiscard]] bool has_any(Cell cell, std::span<const ObjectId> objects) const;
    [[nodiscard]] bool has(Cell cell, const Thing& thing) const;
    [[nodiscard]] bool has_somewhere(ObjectId object) const { return !holders_.empty(object); }
    /// Returns whether that changed the cell.
    bool set(Cell cell, ObjectId object, bool present) {
        return holders_.put(object, cell, present);
    }

    /// The cells that hold each object, and the cells in which each layer has a motion.
    [[nodiscard]] const CellSets<ObjectId>& holders() const { return holders_; }
    [[nodiscard]] const CellSets<LayerId>& movers() const { return movers_; }
    /// Ascending.
    [[nodiscard]] std::vector<Cell> cells_with(const Thing& thing) const;

    [[nodiscard]] Motions motions(Cell cell, LayerId layer) const {
        return motions_[slot(cell, layer)];
    }
    /// Every motion that the layer has had since the last `stop_all`.
    [[nodiscard]] Motions motions_seen(LayerId layer) const { return motions_seen_[index(layer)]; }
    void set_motions(Cell cell, LayerId layer, Motions motions);

    /// The `Group::rigid_code` of the rigid rule that last directed this layer; 0 for none.
    [[nodiscard]] std::uint8_t rigid_code(Cell cell, LayerId layer) const {
        return rigid_codes_[slot(cell, layer)];
    }
    void set_rigid_code(Cell cell, LayerId layer, std::uint8_t code) {
        rigid_codes_[slot(cell, layer)] = code;
    }

    /// Clears every motion and rigid code.
    void stop_all();

    /// One cell's motions and rigid codes, for telling whether an edit changed them.
    void copy_motions(Cell cell, std::vector<std::uint8_t>& contents) const;

    /// The objects alone, one bit each: what undo, restart and "changed" go by.
    using Objects = std::vector<std::uint64_t>;
    [[nodiscard]] const Objects& objects() const { return holders_.words(); }
    /// Also stops all motion.
    void restore(const Objects& objects);

    [[nodiscard]] Snapshot snapshot() const;

private:
    [[nodiscard]] std::size_t slot(Cell cell, LayerId layer) const {
        return index(cell) * motions_seen_.size() + index(layer);
    }

    Size size_;
    CellSets<ObjectId> holders_;
    CellSets<LayerId> movers_;
    std::vector<Motions> motions_;
    std::vector<Motions> motions_seen_;
    std::vector<std::uint8_t> rigid_codes_;
};

/// Down each column in turn: the order of movement and of vertical rules.
[[nodiscard]] inline bool comes_first_by_column(Point a, Point b) {
    return a.x != b.x ? a.x < b.x : a.y < b.y;
}

}  // namespace rulewright::puzzlescript
