#include "interpreter/puzzlescript/plain/board.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

namespace rulewright::puzzlescript {
namespace {

/// Bare cells take after the first cell that has a background, column by column.
ObjectId background_for_bare_cells(const Program& program, const Board& board,
                                   std::span<const ObjectId> backgrounds) {
    for (int x = 0; x < board.size().width; ++x) {
        for (int y = 0; y < board.size().height; ++y) {
            for (const ObjectId object : backgrounds) {
                if (board.has(board.size().cell({x, y}), object)) return object;
            }
        }
    }
    return program.background;
}

}  // namespace

Board::Board(const Program& program, const Layout& layout)
    : size_(layout.size),
      holders_(program.layer_of.size(), size_),
      movers_(program.layers.size(), size_),
      motions_(size_.area() * program.layers.size()),
      motions_seen_(program.layers.size()),
      rigid_codes_(motions_.size()) {
    // A level uses few glyphs, so the legend is seldom searched.
    std::array<const GlyphInfo*, 256> recent{};
    for (std::size_t cell = 0; cell < size_.area(); ++cell) {
        const Glyph glyph = layout.glyphs[cell];
        const GlyphInfo*& meaning = recent[glyph % recent.size()];
        if (meaning == nullptr || meaning->glyph != glyph) {
            const auto found = std::ranges::find(program.legend, glyph, &GlyphInfo::glyph);
            if (found == program.legend.end()) throw std::out_of_range("the legend lacks a glyph");
            meaning = &*found;
        }
        for (const ObjectId object : meaning->objects) set(make_id<Cell>(cell), object, true);
    }

    const auto& backgrounds = program.layers[index(program.layer_of[index(program.background)])];
    const ObjectId filler = background_for_bare_cells(program, *this, backgrounds);
    for (std::size_t cell = 0; cell < size_.area(); ++cell) {
        if (!has_any(make_id<Cell>(cell), backgrounds)) set(make_id<Cell>(cell), filler, true);
    }
}

bool Board::has_any(Cell cell, std::span<const ObjectId> objects) const {
    return std::ranges::any_of(objects, [&](ObjectId object) { return has(cell, object); });
}

bool Board::has(Cell cell, const Thing& thing) const {
    if (!thing.together) return has_any(cell, thing.objects);
    return std::ranges::all_of(thing.objects, [&](ObjectId object) { return has(cell, object); });
}

std::vector<Cell> Board::cells_with(const Thing& thing) const {
    std::vector<Cell> cells;
    for (std::ptrdiff_t first = 0; std::cmp_less(first, size_.area()); first += 64) {
        std::uint64_t bits = 0;
        for (const ObjectId object : thing.objects) bits |= holders_.window(object, first);
        for (; bits != 0; bits &= bits - 1) {
            const auto cell = static_cast<Cell>(first + std::countr_zero(bits));
            if (!thing.together || has(cell, thing)) cells.push_back(cell);
        }
    }
    return cells;
}

void Board::set_motions(Cell cell, LayerId layer, Motions motions) {
    motions_[slot(cell, layer)] = motions;
    motions_seen_[index(layer)] |= motions;
    movers_.put(layer, cell, motions != 0);
}

void Board::stop_all() {
    movers_.clear();
    std::ranges::fill(motions_, Motions{0});
    std::ranges::fill(motions_seen_, Motions{0});
    std::ranges::fill(rigid_codes_, std::uint8_t{0});
}

void Board::copy_motions(Cell cell, std::vector<std::uint8_t>& contents) const {
    const std::size_t layers = motions_seen_.size();
    contents.resize(2 * layers);
    std::copy_n(&motions_[slot(cell, LayerId{})], layers, contents.data());
    std::copy_n(&rigid_codes_[slot(cell, LayerId{})], layers, contents.data() + layers);
}

void Board::restore(const Objects& objects) {
    holders_.assign(objects);
    stop_all();
}

Snapshot Board::snapshot() const {
    Snapshot snapshot{size_, std::vector<std::vector<Cell>>(holders_.size())};
    std::vector<Cell> cells;
    cells.reserve(size_.area());
    for (std::size_t object = 0; object < holders_.size(); ++object) {
        cells.clear();
        holders_.for_each(make_id<ObjectId>(object), [&](Cell cell) { cells.push_back(cell); });
        snapshot.cells[object] = cells;
    }
    return snapshot;
}

}  // namespace rulewright::puzzlescript
