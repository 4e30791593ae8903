#include "review/idle.hpp"

#include <map>
#include <set>

#include "grammar/diagnostic.hpp"
#include "review/regions.hpp"
#include "review/time_shares.hpp"
#include "review/win_facts.hpp"

namespace rulewright {
namespace {

/// Of the glyphs that `suits` accepts, the one that the level uses most, or else the first in the
/// legend.
template <class Suits>
std::optional<Glyph> usual_glyph(const GridGame& game, const Layout& layout, Suits suits) {
    std::map<Glyph, std::size_t> counts;
    for (const Glyph glyph : layout.glyphs) ++counts[glyph];
    std::optional<Glyph> best;
    for (const GlyphInfo& entry : game.legend()) {
        if (suits(entry.glyph) && (!best || counts[entry.glyph] > counts[*best]))
            best = entry.glyph;
    }
    return best;
}

/// Whether a wall is a pillar, a stub or a partition. Other walls only give the room its outline.
bool stands_in_the_room(const Layout& layout, const BoardReader& reader,
                        const std::vector<bool>& in_play, Cell cell) {
    if (layout.size.on_edge(cell)) return false;
    for (const Cell near : cells_around(layout.size, cell)) {
        if (!in_play[index(near)] && !reader.blocks(layout.glyphs[index(near)])) return false;
    }
    const auto open = [&](Direction side) {
        return in_play[index(layout.size.cell(layout.size.point(cell).moved(side)))];
    };
    return (open(Direction::Up) && open(Direction::Down)) ||
           (open(Direction::Left) && open(Direction::Right));
}

/// The cells that a piece comes to or leaves in the course of a win.
std::set<Cell> touched_cells(const ReviewedLevel& level, const Moves& win, Budget& budget) {
    const auto play = level.game.play(level.id, {.seed = level.seed}, budget);
    const auto pieces = [&] {
        const Snapshot board = play->snapshot();
        std::set<Piece> found;
        for (std::size_t object = 0; object < board.cells.size(); ++object) {
            const ObjectId kind = level.anatomy.objects[object].kind;
            if (!is_piece_or_goal(level.anatomy[kind])) continue;
            for (const Cell cell : board.cells[object]) found.insert({kind, cell});
        }
        return found;
    };
    const std::set<Piece> start = pieces();
    std::set<Cell> touched;
    for (const Move move : win) {
        play->step(move, budget);
        std::vector<Piece> changed;
        std::ranges::set_symmetric_difference(start, pieces(), std::back_inserter(changed));
        for (const Piece piece : changed) touched.insert(piece.cell);
    }
    return touched;
}

}  // namespace

IdleFinder::IdleFinder(const ReviewedLevel& level, Solution solution)
    : level_(level), solution_(std::move(solution)), layout_(level.game.grid()->layout(level.id)) {
    const GridGame& grid = *level.game.grid();
    const BoardReader reader(grid, level.anatomy.objects);
    const auto floor = usual_glyph(grid, layout_, [&](Glyph one) { return reader.is_floor(one); });
    const auto wall = usual_glyph(
        grid, layout_, [&](Glyph one) { return reader.is_wall(one) && !reader.has_fixture(one); });
    if (!floor) return;
    floor_ = *floor;
    opening_ = {.glyph = floor_, .layout = layout_};
    walling_ = {.glyph = wall.value_or(floor_), .layout = layout_};
    const std::vector<bool> in_play = reader.play_area(layout_);
    // Go backwards, since the lists are consumed from their ends.
    for (std::size_t i = layout_.glyphs.size(); i-- > 0;) {
        const auto cell = make_id<Cell>(i);
        const Glyph glyph = layout_.glyphs[i];
        if (reader.has_player(glyph) || reader.has_fixture(glyph)) continue;
        // A piece on the rim, away from the rooms, is taken for a sign even if rules look at it.
        if (layout_.size.on_edge(cell) && !in_play[i] && !touches(in_play, layout_.size, cell))
            continue;
        const bool is_terrain = std::ranges::all_of(
            reader.kinds(glyph), [&](ObjectId kind) { return level.anatomy[kind].terrain; });
        if (reader.is_floor(glyph)) {
            if (wall && in_play[i]) walling_.to_try.push_back(cell);
        } else if (!reader.is_wall(glyph) && !is_terrain) {
            pieces_to_try_.push_back(cell);
        } else if (stands_in_the_room(layout_, reader, in_play, cell)) {
            opening_.to_try.push_back(cell);
        }
    }
}

std::unique_ptr<GridGame> IdleFinder::still_won(const Layout& layout, Budget& budget) const {
    budget.check();
    try {
        std::unique_ptr<GridGame> game = level_.game.grid()->with_levels({layout});
        Budget part(share_of(budget, 1));
        if (replays(*game, LevelId{}, solution_.moves, level_.seed, part)) return game;
    } catch (const InputError&) {
        // The format does not allow the edited level, as Sokoban does not allow one with a box too
        // few.
        return nullptr;
    } catch (const LimitReached& stop) {
        if (stop.limit() != Limit::AgainTurns) throw;
    }
    return nullptr;
}

void IdleFinder::find_pieces(Budget& budget) {
    // A piece that the solution touches is not idle, even if it costs no move, as a coin on the way
    // does not.
    const std::set<Cell> touched = touched_cells(level_, solution_.moves, budget);
    std::erase_if(pieces_to_try_, [&](Cell cell) { return touched.contains(cell); });
    for (; !pieces_to_try_.empty(); pieces_to_try_.pop_back()) {
        const Cell cell = pieces_to_try_.back();
        Layout without = layout_;
        without.glyphs[index(cell)] = floor_;
        const std::unique_ptr<GridGame> game = still_won(without, budget);
        if (!game) continue;
        // Search only if the solution is proved shortest. If that proof did not finish in time,
        // this search would not either.
        Solution best;
        if (solution_.shortest) {
            best = solve(*game, LevelId{},
                         {.search = {.algorithm = Algorithm::BreadthFirst},
                          .world = {.seed = level_.seed, .reduce = true},
                          .limits = share_of(budget, 1)});
        }
        if (is_clock(best.limit)) throw LimitReached(*best.limit);
        if (best.status == Status::Solved && best.moves.size() < solution_.moves.size()) continue;
        (best.shortest ? found_.pieces : found_.undecided).push_back(cell);
    }
}

std::optional<IdleFinder::Signature> IdleFinder::signature_of(const Game& game,
                                                              Budget& budget) const {
    constexpr Vertex most_states = 30'000;
    Budget part(share_of(budget, 1));
    return with_reduced_world({.seed = level_.seed}, [&](const WorldOptions& options) {
        const auto world = game.world(LevelId{}, options, part);
        StateGraph states(*world);
        while (!states.complete() && states.size() <= most_states) states.deepen(part);
        if (!states.complete() || states.cut() || states.wins().empty())
            return std::optional<Signature>();
        const RegionGraph regions(states, part);
        return std::optional(Signature{states.depth_of(states.wins().front()),
                                       regions.edges().vertex_count(),
                                       regions.edges().edge_count()});
    });
}

void IdleFinder::try_edits(GroundEdits& edits, const Signature& signature, Budget& budget) const {
    for (; !edits.to_try.empty(); edits.to_try.pop_back()) {
        Layout edited = edits.layout;
        edited.glyphs[index(edits.to_try.back())] = edits.glyph;
        const std::unique_ptr<GridGame> game = still_won(edited, budget);
        if (!game || signature_of(*game, budget) != signature) continue;
        edits.layout = std::move(edited);
        edits.kept.push_back(edits.to_try.back());
    }
}

void IdleFinder::find_walls_and_floor(Budget& budget) {
    const auto game = solution_.shortest ? still_won(layout_, budget) : nullptr;
    const std::optional<Signature> signature = game ? signature_of(*game, budget) : std::nullopt;
    if (!signature) return;
    try_edits(opening_, *signature, budget);
    try_edits(walling_, *signature, budget);
    found_.ground_examined = true;
}

IdleCells IdleFinder::found() const {
    IdleCells cells = found_;
    cells.undecided.insert(cells.undecided.end(), pieces_to_try_.rbegin(), pieces_to_try_.rend());
    cells.walls = opening_.kept;
    cells.floor = walling_.kept;
    return cells;
}

}  // namespace rulewright
