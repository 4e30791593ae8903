#include "interpreter/puzzlescript/plain/movement.hpp"

#include <algorithm>
#include <bit>

namespace rulewright::puzzlescript {
namespace {

struct Mover {
    Cell cell;
    LayerId layer;
};

std::vector<Mover> find_movers(const Program& program, const Board& board) {
    std::vector<Mover> movers;
    for (std::size_t position = 0; position < program.layers.size(); ++position) {
        const auto layer = make_id<LayerId>(position);
        board.movers().for_each(layer, [&](Cell cell) { movers.push_back({cell, layer}); });
    }
    std::ranges::sort(movers, [size = board.size()](Mover a, Mover b) {
        return a.cell == b.cell ? a.layer < b.layer
                                : comes_first_by_column(size.point(a.cell), size.point(b.cell));
    });
    return movers;
}

/// An action always succeeds, and a layer that is pulled two ways never does.
bool try_to_move(const Program& program, Board& board, Mover mover) {
    const Motions motions = board.motions(mover.cell, mover.layer);
    if (motions == motion_bit(Motion::Action)) return true;
    if (!std::has_single_bit(motions)) return false;
    const auto direction = static_cast<Direction>(std::countr_zero(motions));
    const std::optional<Cell> target = board.size().neighbour(mover.cell, direction);
    const std::vector<ObjectId>& objects = program.layers[index(mover.layer)];
    if (!target || board.has_any(*target, objects)) return false;
    for (const ObjectId object : objects) {
        board.set(*target, object, board.has(mover.cell, object));
        board.set(mover.cell, object, false);
    }
    return true;
}

}  // namespace

std::vector<Cell> give_input(const Program& program, Board& board, Motion input) {
    std::vector<Cell> players = board.cells_with(program.player);
    for (const Cell cell : players) {
        for (const ObjectId object : program.player.objects) {
            if (!board.has(cell, object)) continue;
            const LayerId layer = program.layer_of[index(object)];
            board.set_motions(cell, layer, board.motions(cell, layer) | motion_bit(input));
        }
    }
    return players;
}

RigidGroups resolve_movement(const Program& program, Board& board, Budget& budget) {
    std::vector<Mover> waiting = find_movers(program, board);
    for (bool moved = true; moved;) {
        budget.spend(waiting.size());
        std::vector<Mover> blocked;
        for (const Mover mover : waiting) {
            if (!try_to_move(program, board, mover)) blocked.push_back(mover);
        }
        moved = blocked.size() < waiting.size();
        waiting = std::move(blocked);
    }

    // Of a cell's blocked rigid layers, only the lowest is blamed.
    RigidGroups blamed;
    std::optional<Cell> last_blamed;
    for (const auto [cell, layer] : waiting) {
        if (board.rigid_code(cell, layer) == 0 || cell == last_blamed) continue;
        blamed.set(board.rigid_code(cell, layer));
        last_blamed = cell;
    }
    board.stop_all();
    return blamed;
}

}  // namespace rulewright::puzzlescript
