#pragma once

#include <filesystem>
#include <map>
#include <optional>

#include "api/game.hpp"
#include "api/result.hpp"
#include "api/scoring.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/scores.hpp"

/// Evolution. Rules, mechanics and results are numbered from 1, as people see them.
namespace rulewright::api {

inline constexpr Range island_range{1, 4096};
inline constexpr Range population_range{1, 100'000};

/// The time of a run that is given neither a time nor a number of generations.
inline constexpr Seconds default_levels_time{10};
inline constexpr Seconds default_rules_time{30};
inline constexpr Seconds default_pack_time{60};

/// What every kind of evolution takes.
struct EvolveRun {
    /// A folder for the results, their report and a checkpoint. Without it nothing is written.
    std::optional<std::filesystem::path> out;
    /// Continue the run in `out`, which must have had the same options.
    bool resume = false;
    /// When resuming: the results to breed on from, and those to drop with their like.
    std::vector<std::size_t> keep_results;
    std::vector<std::size_t> drop_results;
    /// The most results to give: by default 10, or for the paper's algorithm all.
    std::optional<std::size_t> count;
    /// A run that stops by this, and not by its time, repeats exactly.
    std::optional<std::size_t> generations;
    /// By default 4.
    std::optional<std::size_t> islands;
    /// Candidates for each island in a generation. Each kind has its own default.
    std::optional<std::size_t> population;
    /// The time is for the whole run, and the other limits for each search.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    /// If this is set and an MPI launcher started several tasks, they share the run. It holds what
    /// this task was asked to do, which must be the same for all. A process can do so only once.
    std::optional<std::map<std::string, std::string>> cluster_job;
    /// Called after each generation.
    std::function<void(const evolve::Progress&)> on_progress;
    /// Results of other runs. A new run gives none of them again, nor their like.
    std::vector<evolve::Design> avoid;
};

/// `evolved/GAME-KIND-1`, or the first like it that does not exist. The kind is a word such as
/// `levels`.
[[nodiscard]] std::filesystem::path fresh_folder(const OpenedGame& game, const std::string& kind);

/// Its verdict is `Undecided` if nothing passed, and then a note says what to change.
struct EvolveResult : CallResult {
    evolve::Evolved evolved;
    /// False for each task of a cluster but the first. Those have no results and nothing to say.
    bool leads = true;
};

[[nodiscard]] Choices<evolve::Symmetry> symmetry_choices();
[[nodiscard]] Choices<evolve::Aim> aim_choices();

struct EvolveLevelsOptions {
    EvolveRun run;
    /// The level to start from.
    LevelList level;
    evolve::Aim aim = evolve::Aim::Harder;
    /// Start from empty rooms, taking only the level's size and kinds of piece.
    bool from_scratch = false;
    /// Cells to leave alone: `X,Y` from 0,0, `X,Y-X,Y`, or an object's name.
    std::vector<std::string> keep;
    /// Objects of which to keep as many, or `all`.
    std::vector<std::string> keep_count;
    evolve::Symmetry symmetry = evolve::Symmetry::None;
    /// With the outer wall.
    std::optional<Size> size;
    /// Aim for a shortest solution of this length, or for this difficulty.
    std::optional<std::size_t> length;
    std::optional<std::size_t> difficulty;
    /// Mechanics that the level must need. By default, those that the start needs.
    std::vector<std::size_t> needs;
    /// Give the whole game, with the new level after the one that it came from.
    bool splice = false;
    Scoring scoring = level_scoring();
    /// Your own, in place of the aim, the length, the difficulty and the scoring.
    evolve::LevelFitness fitness;
};

/// Harder levels, or one repaired or shrunk.
[[nodiscard]] EvolveResult evolve_levels(const OpenedGame& game,
                                         const EvolveLevelsOptions& options = {});

struct EvolvePackOptions {
    EvolveRun run;
    /// The levels to grow new ones from. By default, the quickest to search.
    LevelList levels;
    Scoring scoring = pack_scoring();
};

/// Courses of new levels for the game's own rules.
[[nodiscard]] EvolveResult evolve_pack(const OpenedGame& game,
                                       const EvolvePackOptions& options = {});

/// What may become of a game's rules.
struct RuleChanges {
    /// Leave out the game's own rules, but for the locked ones.
    bool from_scratch = false;
    /// Rules to keep as they are.
    std::vector<std::size_t> lock;
    bool win_conditions = false;
    /// PuzzleScript games to lift mechanics out of, in place of the stock.
    std::vector<std::shared_ptr<const Game>> borrow;
    /// A folder of small games to borrow from: by default Rulewright's own, and if empty none.
    std::optional<std::filesystem::path> stock;
};

/// Opens a game for `RuleChanges::borrow`, which need not be free of errors.
[[nodiscard]] std::shared_ptr<const Game> open_lender(const std::filesystem::path& path);

struct EvolveRulesOptions {
    EvolveRun run;
    /// The levels to judge on. By default, the six quickest to search.
    LevelList levels;
    RuleChanges rules;
    Scoring scoring = rule_scoring();
    /// Run Lim and Harrell's algorithm on one level instead.
    bool paper = false;
};

/// Variations of a game's rules, for its own levels.
[[nodiscard]] EvolveResult evolve_rules(const OpenedGame& game,
                                        const EvolveRulesOptions& options = {});

struct EvolveGameOptions {
    EvolveRun run;
    /// The levels to grow new ones from. By default, the six quickest to search.
    LevelList levels;
    RuleChanges rules;
    Scoring scoring = game_scoring();
};

/// Whole games: a mechanic and levels for it.
[[nodiscard]] EvolveResult evolve_game(const OpenedGame& game,
                                       const EvolveGameOptions& options = {});

/// "moves 31, effort 1204".
[[nodiscard]] std::string describe_scores(const evolve::Scores& scores);

[[nodiscard]] Json json_of(const evolve::Result& design);
[[nodiscard]] std::vector<Json> json_lines(const EvolveResult& result);

}  // namespace rulewright::api
