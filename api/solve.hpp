#pragma once

#include <optional>
#include <span>

#include "api/game.hpp"
#include "api/result.hpp"
#include "search/restricted/challenge.hpp"
#include "search/solution_file.hpp"

namespace rulewright::api {

[[nodiscard]] Choices<Algorithm> algorithm_choices();
inline constexpr double highest_astar_weight = 1000;

struct SolvedLevel {
    /// The game's name, as `OpenedGame` has it.
    std::string name;
    std::shared_ptr<const Game> game;
    ChallengeSolution solution;
    /// The call was given several games, so the JSON says which this is.
    bool among_several = false;
    /// What the level's moves mean, if the solution has numbered ones.
    std::vector<MoveInfo> move_info;
};

struct SolveProgress {
    /// From 1, among the levels of all the games.
    std::size_t job = 0;
    std::size_t jobs = 0;
    /// Its solution holds only the level as yet.
    const SolvedLevel& level;
    SearchProgress search;
};

struct SolveOptions {
    LevelList levels;
    Algorithm algorithm = Algorithm::Auto;
    /// How much A* trusts its estimate.
    double weight = 1;
    /// Prove that no solution has fewer pushes. Only for plain pushing rules.
    bool fewest_pushes = false;
    /// Find the win with the most `score`, or with the most of this object removed.
    std::optional<std::string> most;
    Restrictions restrictions;
    /// Leave out of states what cannot affect the outcome.
    bool reduce = true;
    Engine engine = Engine::Fastest;
    /// The time is for each level, and by default there is no limit to it.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    bool report = false;
    /// Told of each game that was not refused, before any search.
    std::function<void(const OpenedGame&)> on_game;
    /// Called often, and by several threads at once.
    std::function<void(const SolveProgress&)> on_progress;
    std::function<void(const SolvedLevel&)> on_level;
    OnFault on_fault;
};

struct SolveResult : CallResult {
    std::vector<SolvedLevel> levels;
};

/// Solves levels side by side. Whatever is wrong with one game or one level is a fault in the
/// result, and the others are still solved.
[[nodiscard]] SolveResult solve(std::span<const OpenedGame> games,
                                const SolveOptions& options = {});
[[nodiscard]] SolveResult solve(const OpenedGame& game, const SolveOptions& options = {});

/// "solved in 12 moves (shortest)".
[[nodiscard]] std::string summary_of(const SolvedLevel& level);
/// "3 solved, 1 unsolvable, 0 unknown".
[[nodiscard]] std::string summary_of(const SolveResult& result);

[[nodiscard]] Json json_of(const SolvedLevel& level);
[[nodiscard]] std::vector<Json> json_lines(const SolveResult& result);

}  // namespace rulewright::api
