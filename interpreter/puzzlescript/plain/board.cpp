#include "interpreter/puzzlescript/plain/board.hpp"

#include <algorithm>
#include <bit>
#include <unordered_map>

namespace rulewright::puzzlescript {

Board::Board(const Program& program, const Layout& layout)
    : size_(layout.size),
      bytes_per_cell_((program.layer_of.size() + 7) / 8),
      objects_((size_.area() * bytes_per_cell_ + 7) / 8),
      counts_(program.layer_of.size()),
      motions_(size_.area() * program.layers.size()),
      motions_seen_(program.layers.size()),
      rigid_codes_(motions_.size()) {
    std::unordered_map<Glyph, const GlyphInfo*> meanings;
    for (const GlyphInfo& meaning : program.legend) meanings.emplace(meaning.glyph, &meaning);
    for (std::size_t cell = 0; cell < size_.area(); ++cell) {
        for (const ObjectId object : meanings.at(layout.glyphs[cell])->objects) {
            set(make_id<Cell>(cell), object, true);
        }
    }

    // Bare cells take after the first cell that has a background.
    const auto& backgrounds = program.layers[index(program.layer_of[index(program.background)])];
    const std::vector<Cell> cells = cells_by_column(size_);
    const auto model = std::ranges::find_if(cells, [&](Cell c) { return has_any(c, backgrounds); });
    const ObjectId filler =
        model == cells.end()
            ? program.background
            : *std::ranges::find_if(backgrounds, [&](ObjectId o) { return has(*model, o); });
    for (const Cell cell : cells) {
        if (!has_any(cell, backgrounds)) set(cell, filler, true);
    }
}

bool Board::has_any(Cell cell, std::span<const ObjectId> objects) const {
    return std::ranges::any_of(objects, [&](ObjectId object) { return has(cell, object); });
}

bool Board::has(Cell cell, const Thing& thing) const {
    if (!thing.together) return has_any(cell, thing.objects);
    return std::ranges::all_of(thing.objects, [&](ObjectId object) { return has(cell, object); });
}

void Board::set(Cell cell, ObjectId object, bool present) {
    if (has(cell, object) == present) return;
    objects_[bit(cell, object) / 64] ^= std::uint64_t{1} << (bit(cell, object) % 64);
    present ? ++counts_[index(object)] : --counts_[index(object)];
}

void Board::set_motions(Cell cell, LayerId layer, Motions motions) {
    motions_[slot(cell, layer)] = motions;
    motions_seen_[index(layer)] |= motions;
}

void Board::stop_all() {
    std::ranges::fill(motions_, Motions{0});
    std::ranges::fill(motions_seen_, Motions{0});
    std::ranges::fill(rigid_codes_, std::uint8_t{0});
}

void Board::describe(Cell cell, std::vector<std::uint8_t>& contents) const {
    contents.clear();
    for (std::size_t i = 0, at = index(cell) * bytes_per_cell_; i < bytes_per_cell_; ++i, ++at) {
        contents.push_back(static_cast<std::uint8_t>(objects_[at / 8] >> (at % 8 * 8)));
    }
    for (const auto* marks : {&motions_, &rigid_codes_}) {
        const std::uint8_t* first = marks->data() + slot(cell, LayerId{});
        contents.insert(contents.end(), first, first + motions_seen_.size());
    }
}

template <class Visit>
void Board::for_each_object(Visit visit) const {
    const std::size_t bits_per_cell = bytes_per_cell_ * 8;
    for (std::size_t word = 0; word < objects_.size(); ++word) {
        for (std::uint64_t bits = objects_[word]; bits != 0; bits &= bits - 1) {
            const std::size_t at = word * 64 + static_cast<std::size_t>(std::countr_zero(bits));
            visit(make_id<Cell>(at / bits_per_cell), make_id<ObjectId>(at % bits_per_cell));
        }
    }
}

void Board::restore(const Objects& objects) {
    objects_ = objects;
    std::ranges::fill(counts_, 0U);
    for_each_object([&](Cell /*cell*/, ObjectId object) { ++counts_[index(object)]; });
    stop_all();
}

Snapshot Board::snapshot() const {
    Snapshot snapshot{size_, std::vector<std::vector<Cell>>(counts_.size())};
    for_each_object(
        [&](Cell cell, ObjectId object) { snapshot.cells[index(object)].push_back(cell); });
    return snapshot;
}

std::vector<Cell> cells_by_column(Size size) {
    std::vector<Cell> cells;
    cells.reserve(size.area());
    for (int x = 0; x < size.width; ++x) {
        for (int y = 0; y < size.height; ++y) cells.push_back(size.cell({x, y}));
    }
    return cells;
}

}  // namespace rulewright::puzzlescript
