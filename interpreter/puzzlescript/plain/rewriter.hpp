#pragma once

#include <bitset>
#include <functional>
#include <utility>

#include "interpreter/puzzlescript/chance.hpp"
#include "interpreter/puzzlescript/plain/match.hpp"

namespace rulewright::puzzlescript {

/// By `Group::rigid_code`.
using RigidGroups = std::bitset<32>;

/// Told when a rule has changed the board (`Event::Kind::Rule`) or given its commands.
using RuleListener = std::function<void(Event::Kind, const Rule&)>;

/// Runs rules on a board, and gathers the commands that they give.
class Rewriter {
public:
    Rewriter(const Program& program, Board& board, Chance& chance, std::uint64_t& draws,
             const RuleListener& listener, Budget& budget);

    void run(const Phase& phase, RigidGroups banned = {});

    [[nodiscard]] Commands take_commands() { return std::exchange(commands_, {}); }

private:
    /// Each of these returns whether it changed the board.
    bool run_group(const Group& group);
    bool run_random_group(const Group& group);
    bool run_rule(const Group& group, const Rule& rule);
    bool rewrite(const Group& group, const Rule& rule);
    bool edit_cell(Cell cell, const CellEdit& edit, std::uint8_t rigid_code);
    bool edit_objects(Cell cell, const CellEdit& edit, std::optional<ObjectId> drawn);
    bool edit_motions(Cell cell, const CellEdit& edit, std::optional<ObjectId> drawn,
                      std::uint8_t rigid_code);

    void mark_rigid(Cell cell, std::span<const LayerId> layers, std::uint8_t code);
    void give_commands(const Rule& rule);
    std::size_t draw(std::size_t choices) { return chance_.pick(draws_++, choices); }

    const Program& program_;
    Board& board_;
    Chance& chance_;
    std::uint64_t& draws_;
    const RuleListener& listener_;
    Budget& budget_;
    Commands commands_;
    RuleMatches matches_;
    std::vector<Match> tuple_;
    std::vector<std::uint8_t> motions_before_;
    std::vector<std::uint8_t> motions_after_;
};

}  // namespace rulewright::puzzlescript
