#pragma once

// `verify`: can the level be won, and can a player get stuck?
//
// It builds the level's whole state graph (search/graph/state_graph.hpp), and searches backwards
// from the wins. A state that this does not reach is dead. The classes that follow from that, such
// as nonviable, are those of Gomes, Ribeiro-Gomes and Barros, "Using Petri Nets for Analysis of
// Navigation Paths in Constrained Graphs".
//
// The same graph shows which cells are never reached (places.hpp), which rules are never needed
// (rule_use.hpp) and whether there is a really different solution (different_solution.hpp). Every
// play that is reported is first replayed on the plain engine (subject.hpp).

#include "search/graph/viability.hpp"
#include "verify/subject.hpp"

namespace rulewright {

/// What a level's whole state graph shows.
struct Survey {
    std::uint64_t states_reaching_goal = 0;
    /// The share of states that cannot reach the goal, from 0 to 1.
    double dead_share = 0;
    std::uint64_t lost_states = 0;
    Size size;
    /// In a dungeon, the unreachable rooms.
    std::vector<Cell> unreached_cells;
    /// Their names, only in a dungeon.
    std::optional<std::vector<std::string>> unreached_rooms;
    /// Not known if states were reduced.
    std::optional<std::vector<RuleId>> unfired_rules;
    /// By `Cell`: how many moves leave the player there with the level just made unwinnable.
    std::vector<std::uint64_t> fatal_moves;
};

/// How much a winnable level's solutions vary.
struct Variety {
    /// How many there are. The type's largest value stands for that many or more.
    std::uint64_t shortest_solutions = 0;
    /// See `different_solution`. Empty if it is proved that there is none.
    std::optional<Moves> different;
    /// Rules that can fire, but that some solution does without.
    std::vector<RuleId> optional_rules;
};

/// All moves have been replayed. What a limit left undone is empty.
struct Verification : Finding {
    Viability viability = Viability::Unknown;
    /// A shortest solution, unless the World left moves out.
    std::optional<Moves> solution;
    /// In a nonviable level, moves after which no play wins. With a `survey` they are the fewest.
    std::optional<Moves> stuck;
    /// In an inviable platformer level, what stops the player and where.
    std::optional<std::string> obstacle;
    std::optional<Survey> survey;
    /// Not known if states were reduced.
    std::optional<Variety> variety;
    /// The states are those of the level without what cannot affect the outcome.
    bool reduced = false;
};

/// Builds the level's state graph and classifies it. A limit gives `Unknown`, unless the part that
/// was built proves the level nonviable. Throws `InputError` for bad restrictions.
[[nodiscard]] Verification verify(const std::shared_ptr<const Game>& game, LevelId level,
                                  const VerifyOptions& options = {});

}  // namespace rulewright
