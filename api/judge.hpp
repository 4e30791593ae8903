#pragma once

#include <optional>
#include <span>
#include <variant>

#include "api/game.hpp"
#include "api/result.hpp"
#include "evolve/levels/levels.hpp"
#include "review/measure.hpp"

/// Judges batches of candidate levels or games, for those who bring an optimiser or a language
/// model of their own. A faulty candidate is a result like any other, and spoils no batch.
namespace rulewright::api {

inline constexpr std::uint64_t default_judge_states = 200'000;
inline constexpr Seconds default_judge_time{10};

struct Judgement {
    /// The candidate as a game, with its diagnostics. Its `game` is null if it was refused.
    OpenedGame candidate;
    /// Empty if the candidate is invalid: it was refused, or has no level, or a faulty one.
    std::vector<Measurement> levels;

    [[nodiscard]] bool is_valid() const { return !levels.empty(); }
    /// `Solved` if every level is, and `Unsolvable` if any is. Empty if the candidate is invalid.
    [[nodiscard]] std::optional<Status> status() const;
};

struct JudgeOptions {
    /// Also measure the hardness of each level that is solved.
    bool hardness = true;
    /// For each level, with the defaults above. Unless the time runs out, judgements repeat exactly
    /// on any number of threads.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    /// For the games that are given as text.
    LoadOptions load;
    std::function<void(const Judgement&)> on_judgement;
};

/// Its verdict is `Done`, whatever became of the candidates, or else `Interrupted`.
struct JudgeResult : CallResult {
    /// One for each candidate, in order. After an interrupt, only for the first few.
    std::vector<Judgement> judgements;
};

/// Each candidate is one level for the game's rules, as `with_written_levels` takes it.
[[nodiscard]] JudgeResult judge_levels(const OpenedGame& game, std::span<const std::string> levels,
                                       const JudgeOptions& options = {});

/// A whole game: its text, or one that is open already.
using CandidateGame = std::variant<std::string, OpenedGame>;

[[nodiscard]] JudgeResult judge_games(std::span<const CandidateGame> games,
                                      const JudgeOptions& options = {});

/// What a fitness of your own makes of a level.
struct Rating {
    /// Higher is better. Empty turns the level down.
    std::optional<double> fitness;
    /// Shown with the result, after `moves` and `hardness`.
    evolve::Scores scores;
};

/// A fitness for `evolve_levels` that solves and measures each candidate, and then asks `rate`
/// about those that can be won. Many threads call `rate` at once.
[[nodiscard]] evolve::LevelFitness fitness_of_solved(
    std::function<Rating(const Layout&, const Measurement&)> rate);

/// The keys of `solve`, with those of `measure` that tell of hardness.
[[nodiscard]] Json judged_level_json(const Measurement& level);
[[nodiscard]] Json json_of(const Judgement& judgement);
[[nodiscard]] std::vector<Json> json_lines(const JudgeResult& result);

}  // namespace rulewright::api
