#pragma once

#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript {

/// Calls `visit(group, rule)`.
template <class Visit>
void for_each_rule(const Phase& phase, Visit visit) {
    for (const Block& block : phase) {
        for (const Group& group : block.groups) {
            for (const Rule& rule : group.rules) visit(group, rule);
        }
    }
}

template <class Visit>
void for_each_rule(const Program& program, Visit visit) {
    for_each_rule(program.early, visit);
    for_each_rule(program.late, visit);
}

/// For a rule's patterns, in either engine's form.
template <class Patterns, class Visit>
void for_each_cell(Patterns& patterns, Visit visit) {
    for (auto& pattern : patterns) {
        for (auto& segment : pattern) {
            for (auto& cell : segment) visit(cell);
        }
    }
}

[[nodiscard]] bool draws(const CellEdit& edit);
/// Whether adding this object may leave two in its layer. `random` can do that, and so can a rule
/// with an error in it.
[[nodiscard]] bool crowds(const CellEdit& edit, ObjectId added, const Program& program);
[[nodiscard]] bool has_commands(const Commands& commands);

/// The parts of the language that a set of rules uses, where they change what a state must hold.
struct Features {
    bool again = false;
    bool checkpoint = false;
    bool restart = false;
    bool rigid = false;
    bool chance = false;
    /// `randomdir` in a late rule leaves a motion on the board for the next turn.
    bool carried_motion = false;

    void add(const Group& group, const Rule& rule, bool late);
};

[[nodiscard]] Features features_of(const Program& program);

/// The directions, action unless `noaction`, and wait in a real-time game.
[[nodiscard]] std::vector<MoveInfo> moves_of(const Switches& switches);

/// The motion that a move gives the player; none for a wait.
[[nodiscard]] std::optional<Motion> input_of(Move move);

/// All of a World's description that is the same in both engines.
[[nodiscard]] WorldInfo world_info(const Program& program, Size size);

}  // namespace rulewright::puzzlescript
