#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript {

/// One board: the objects in each cell and, for each cell's layers, what they are about to do.
class Board {
public:
    /// A level as written, with the background filled in.
    Board(const Program& program, const Layout& layout);

    [[nodiscard]] Size size() const { return size_; }

    [[nodiscard]] bool has(Cell cell, ObjectId object) const {
        return (objects_[bit(cell, object) / 64] >> (bit(cell, object) % 64) & 1U) != 0;
    }
    [[nodiscard]] bool has_any(Cell cell, std::span<const ObjectId> objects) const;
    [[nodiscard]] bool has(Cell cell, const Thing& thing) const;
    [[nodiscard]] bool has_somewhere(ObjectId object) const { return counts_[index(object)] > 0; }
    void set(Cell cell, ObjectId object, bool present);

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

    /// One cell's objects, motions and rigid codes, for telling whether an edit changed them.
    void describe(Cell cell, std::vector<std::uint8_t>& contents) const;

    /// The objects alone, one bit each: what undo, restart and "changed" go by.
    using Objects = std::vector<std::uint64_t>;
    [[nodiscard]] const Objects& objects() const { return objects_; }
    /// Also stops all motion.
    void restore(const Objects& objects);

    [[nodiscard]] Snapshot snapshot() const;

private:
    [[nodiscard]] std::size_t bit(Cell cell, ObjectId object) const {
        return index(cell) * bytes_per_cell_ * 8 + index(object);
    }
    [[nodiscard]] std::size_t slot(Cell cell, LayerId layer) const {
        return index(cell) * motions_seen_.size() + index(layer);
    }
    template <class Visit>
    void for_each_object(Visit visit) const;

    Size size_;
    std::size_t bytes_per_cell_;
    Objects objects_;
    std::vector<std::uint32_t> counts_;
    std::vector<Motions> motions_;
    std::vector<Motions> motions_seen_;
    std::vector<std::uint8_t> rigid_codes_;
};

/// Cells down each column in turn: the order of movement and of vertical rules.
[[nodiscard]] std::vector<Cell> cells_by_column(Size size);

}  // namespace rulewright::puzzlescript
