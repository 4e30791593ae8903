#include "review/same_puzzle.hpp"

#include <set>

#include "interpreter/anatomy/board_reader.hpp"
#include "review/footprint.hpp"
#include "review/regions.hpp"
#include "review/win_facts.hpp"

namespace rulewright {
namespace {

constexpr unsigned symmetries = 8;

/// The part of a layout that matters to play, in one of its eight rotations and reflections.
class PuzzleView {
public:
    PuzzleView(const BoardReader& reader, const Anatomy& anatomy, const Layout& layout,
               unsigned symmetry)
        : size_(layout.size), symmetry_(symmetry) {
        const std::vector<bool> in_play = reader.play_area(layout);
        std::vector<std::pair<Cell, Glyph>> cells;
        for (std::size_t i = 0; i < in_play.size(); ++i) {
            const Glyph glyph = layout.glyphs[i];
            if (!in_play[i] && (!reader.is_piece(glyph) || reader.has_fixture(glyph))) continue;
            const Point at = turned(size_.point(make_id<Cell>(i)));
            corner_ =
                cells.empty() ? at : Point{std::min(corner_.x, at.x), std::min(corner_.y, at.y)};
            cells.emplace_back(make_id<Cell>(i), glyph);
        }
        std::ranges::sort(cells, {}, [&](const auto& cell) { return place(cell.first); });
        for (const auto& [cell, glyph] : cells) {
            const auto [x, y] = place(cell);
            text_ += {u'\xFFFF', static_cast<char16_t>(x), static_cast<char16_t>(y)};
            for (const ObjectId kind : reader.kinds(glyph)) {
                if (anatomy[kind].role == Role::Player) continue;
                text_ += static_cast<char16_t>(kind);
                if (is_piece_or_goal(anatomy[kind])) kinds_.insert(kind);
            }
        }
    }

    /// A key that lists every cell with its kinds, leaving out the player.
    [[nodiscard]] const std::u16string& text() const { return text_; }
    [[nodiscard]] const std::set<ObjectId>& kinds_of_piece() const { return kinds_; }

    [[nodiscard]] std::pair<int, int> place(Cell cell) const {
        const Point at = turned(size_.point(cell));
        return {at.x - corner_.x, at.y - corner_.y};
    }

    [[nodiscard]] std::set<std::pair<int, int>> places(const std::vector<Cell>& cells) const {
        std::set<std::pair<int, int>> all;
        for (const Cell cell : cells) all.insert(place(cell));
        return all;
    }

    /// What a move in the layout looks like in the view.
    [[nodiscard]] Move seen(Move move) const {
        const std::optional<Direction> direction = direction_of(move);
        for (const Direction other : all_directions) {
            if (direction && turned(Point{}.moved(*direction)) == Point{}.moved(other))
                return move_towards(other);
        }
        return move;
    }

private:
    [[nodiscard]] Point turned(Point point) const {
        if ((symmetry_ & 1U) != 0) point.x = -point.x;
        if ((symmetry_ & 2U) != 0) point.y = -point.y;
        return (symmetry_ & 4U) != 0 ? Point{point.y, point.x} : point;
    }

    Size size_;
    unsigned symmetry_;
    Point corner_;
    std::u16string text_;
    std::set<ObjectId> kinds_;
};

/// One of two levels that are played side by side.
struct PuzzleSide {
    World& world;
    const PuzzleView& view;

    [[nodiscard]] std::set<std::pair<int, int>> players(State state) const {
        std::vector<Cell> cells;
        locate(world, state, world.info().player, cells);
        return view.places(cells);
    }

    [[nodiscard]] Successors moves_from(State state, Budget& budget) const {
        StateBatch batch;
        batch.push_back(state);
        Successors next;
        world.expand(batch, next, budget);
        return next;
    }
};

/// The state after the player has walked to these places, if the walk can also be made backwards.
std::optional<OwnedState> after_walking_to(const PuzzleSide& side,
                                           const std::set<std::pair<int, int>>& places,
                                           Budget& budget) {
    OwnedState start = side.world.start().state;
    if (side.players(start) == places) return start;
    LazyGraph graph(side.world);
    const Footprint states(graph, {}, UINT64_MAX, budget);
    const RegionGraph regions(states, budget);
    for (Vertex vertex = 0; vertex < states.size(); ++vertex) {
        const State state = states.state(vertex);
        if (regions.region_of(vertex) == regions.region_of(0) && side.players(state) == places)
            return OwnedState(state.begin(), state.end());
    }
    return std::nullopt;
}

bool play_alike(const PuzzleSide& a, const PuzzleSide& b, const Anatomy& anatomy, Budget& budget) {
    constexpr std::size_t most_states = 300;
    const OwnedState start = a.world.start().state;
    const std::optional<OwnedState> other_start = after_walking_to(b, a.players(start), budget);
    if (!other_start) return false;
    PieceFinder in_a(a.world, anatomy);
    PieceFinder in_b(b.world, anatomy);
    const auto look_alike = [&](State one, State other) {
        return a.players(one) == b.players(other) &&
               std::ranges::all_of(a.view.kinds_of_piece(), [&](ObjectId kind) {
                   return a.view.places(in_a.cells_of(kind, one)) ==
                          b.view.places(in_b.cells_of(kind, other));
               });
    };
    StateStore seen;
    seen.insert(start);
    std::vector<std::pair<OwnedState, OwnedState>> pairs{{start, *other_start}};
    for (std::size_t done = 0; done < std::min(pairs.size(), most_states); ++done) {
        const Successors ones = a.moves_from(pairs[done].first, budget);
        const Successors others = b.moves_from(pairs[done].second, budget);
        if (ones.steps.size() != others.steps.size()) return false;
        for (std::size_t row = 0; row < ones.steps.size(); ++row) {
            const Step& step = ones.steps[row];
            const auto twin = std::ranges::find(others.steps, a.view.seen(step.move),
                                                [&](Step one) { return b.view.seen(one.move); });
            if (twin == others.steps.end() || twin->outcome != step.outcome) return false;
            const State one = ones.states[row];
            const State other =
                others.states[static_cast<std::size_t>(twin - others.steps.begin())];
            if (!look_alike(one, other)) return false;
            const std::size_t known = seen.size();
            if (step.outcome == Outcome::Running && index(seen.insert(one)) == known) {
                pairs.emplace_back(OwnedState(one.begin(), one.end()),
                                   OwnedState(other.begin(), other.end()));
            }
        }
    }
    return true;
}

}  // namespace

bool same_puzzle(const GridGame& game, const Anatomy& anatomy, const Layout& a, const Layout& b,
                 Budget& budget, const std::string& seed) {
    if (a == b) return true;
    const BoardReader reader(game, anatomy.objects);
    const PuzzleView first(reader, anatomy, a, 0);
    for (unsigned symmetry = 0; symmetry < symmetries; ++symmetry) {
        const PuzzleView second(reader, anatomy, b, symmetry);
        if (second.text() != first.text()) continue;
        const auto both = game.with_levels({a, b});
        const bool alike = with_reduced_world(
            {.seed = seed, .keep_idle_moves = true}, [&](const WorldOptions& options) {
                const auto one = both->world(LevelId{0}, options, budget);
                const auto other = both->world(LevelId{1}, options, budget);
                return play_alike({*one, first}, {*other, second}, anatomy, budget);
            });
        if (alike) return true;
    }
    return false;
}

std::vector<std::u16string> puzzle_keys(const GridGame& game, const Anatomy& anatomy,
                                        std::span<const Layout> layouts) {
    const BoardReader reader(game, anatomy.objects);
    std::vector<std::u16string> keys;
    for (const Layout& layout : layouts) {
        std::u16string& key = keys.emplace_back(PuzzleView(reader, anatomy, layout, 0).text());
        for (unsigned symmetry = 1; symmetry < symmetries; ++symmetry)
            key = std::min(key, PuzzleView(reader, anatomy, layout, symmetry).text());
    }
    return keys;
}

}  // namespace rulewright
