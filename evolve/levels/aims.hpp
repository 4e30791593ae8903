#pragma once

#include "evolve/levels/idea.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/levels/style.hpp"
#include "evolve/scores.hpp"

namespace rulewright::evolve {

/// A solved candidate of `evolve levels`.
struct RatedLevel {
    DesignLevel level;
    /// A gate that the level has failed. Such a level may be a parent, but not a result.
    std::optional<Gate> failed_gate;
    /// The costly gates were skipped, because the level is too far behind the best.
    bool is_partly_rated = false;
    /// By `Cell`: whether the solution changes anything there. Filled in only for a harder level
    /// that was rated in full.
    std::vector<bool> touched;
};

/// Rates candidates by the aim that the options ask for. Many threads use it at once.
class LevelRater {
public:
    /// Searches the starting levels. Throws `InputError` if they do not suit the aim, and
    /// `LimitReached`.
    LevelRater(const GridGame& game, const LevelOptions& options, const LevelStyle& style,
               const Budget& clock);

    /// The starting levels. One that could not be rated has the lowest possible fitness.
    [[nodiscard]] const std::vector<DesignLevel>& starts() const { return starts_; }
    [[nodiscard]] const Idea& idea() const { return idea_; }

    /// The costly gates are skipped for a candidate that is less fit than `of_interest`. For
    /// `moves_wanted`, see `Trial`.
    [[nodiscard]] Judged<RatedLevel> rate(const Layout& layout, const Limits& limits,
                                          double of_interest, std::size_t moves_wanted = 0) const;
    /// The scores of a rated level, with its effort and difficulty if `rate` left those at zero.
    [[nodiscard]] Scores with_effort(const DesignLevel& level) const;

private:
    [[nodiscard]] double fitness_of_harder(const LevelScores& scores) const;
    void study_start(const Layout& start, const Limits& limits);
    [[nodiscard]] Judged<RatedLevel> rate_by_caller(const Candidate& candidate) const;
    [[nodiscard]] Judged<RatedLevel> rate_harder(const Candidate& candidate, Trial& trial) const;
    [[nodiscard]] Judged<RatedLevel> rate_repair(const Candidate& candidate, Trial& trial) const;
    [[nodiscard]] Judged<RatedLevel> rate_shrunk(const Candidate& candidate, Trial& trial) const;
    [[nodiscard]] bool beats_start(const LevelScores& scores) const;

    const GridGame& game_;
    const LevelOptions& options_;
    const LevelStyle& style_;
    std::vector<DesignLevel> starts_;
    Idea idea_;
    /// For `Shrink`: the moves of the start's solution that do more than walk.
    Moves key_moves_;
    /// The start is too large for breadth-first search, so its children get a best-first search
    /// too.
    bool is_large_ = false;
    bool starts_at_rest_ = false;
    /// The scores of the start, if there is one to be harder than.
    std::optional<LevelScores> to_beat_;
};

}  // namespace rulewright::evolve
