#pragma once

#include "evolve/levels/idea.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/levels/style.hpp"
#include "evolve/scores.hpp"

namespace rulewright::evolve {

/// A solved candidate of `evolve levels`.
struct RatedLevel {
    DesignLevel level;
    /// The gate that it has yet to pass. It may breed, but is no result.
    std::optional<Gate> shortfall;
    /// It is too far behind the best for the costly gates to have been tried.
    bool is_sketch = false;
    /// By `Cell`: where the solution changes anything. Only for a harder level that is no sketch.
    std::vector<bool> touched;
};

/// Rates candidates by the aim that the options ask for. Many threads use it at once.
class LevelRater {
public:
    /// It searches the starts. Throws `InputError` if they do not suit the aim, and `LimitReached`.
    LevelRater(const GridGame& game, const LevelOptions& options, const Style& style,
               const Budget& clock);

    /// Those that could not be rated have the lowest fitness.
    [[nodiscard]] const std::vector<DesignLevel>& starts() const { return starts_; }
    [[nodiscard]] const Idea& idea() const { return idea_; }

    /// A candidate less fit than `of_interest` is only sketched.
    [[nodiscard]] Judged<RatedLevel> rate(const Layout& layout, const Limits& limits,
                                          double of_interest) const;

private:
    [[nodiscard]] double fitness_of_harder(const LevelScores& scores) const;
    void study_start(const Layout& start, const Limits& limits);
    [[nodiscard]] Judged<RatedLevel> rate_by_caller(const Candidate& candidate) const;
    [[nodiscard]] Judged<RatedLevel> rate_harder(const Candidate& candidate, Trial& trial) const;
    [[nodiscard]] Judged<RatedLevel> rate_repair(const Candidate& candidate, Trial& trial) const;
    [[nodiscard]] Judged<RatedLevel> rate_kernel(const Candidate& candidate, Trial& trial) const;
    [[nodiscard]] bool beats_start(const LevelScores& scores) const;

    const GridGame& game_;
    const LevelOptions& options_;
    const Style& style_;
    std::vector<DesignLevel> starts_;
    Idea idea_;
    /// For `Shrink`: the moves of the start's solution that do more than walk.
    Moves key_moves_;
    /// The start is too large for breadth-first search, and so may its children be.
    bool is_large_ = false;
    bool starts_at_rest_ = false;
    /// The scores of the start, if there is one to be harder than.
    std::optional<LevelScores> to_beat_;
};

}  // namespace rulewright::evolve
