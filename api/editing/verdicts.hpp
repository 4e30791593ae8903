#pragma once

#include <map>

#include "api/editing/draft.hpp"
#include "api/result.hpp"
#include "review/findings.hpp"

/// What an author wants to know of a level after each stroke. Each call uses one thread, and by
/// default takes up to 10 seconds. A limit or an interrupt leaves what is open undecided.
namespace rulewright::api {

/// Whether the level can be won, and in how few moves. It does nothing else, so that the answer for
/// a small level comes at once. Throws `InputError` for a level that cannot be played.
[[nodiscard]] Solution solve_soon(const Draft& draft, LevelId level, const Limits& limits = {});

/// A line of `solve --json`.
[[nodiscard]] Json json_of(const Solution& solution);

struct LevelFindings {
    LevelReview review;
    /// The review in sentences.
    std::vector<ReviewFinding> findings;
    /// Where the pieces stand that some shortcut does without.
    std::vector<Cell> skipped;
};

/// Hardness, the mechanics needed, shortcuts and idle pieces, given what `solve_soon` found.
/// `on_progress` is told what is known after each stage.
[[nodiscard]] LevelFindings examine_level(
    const Draft& draft, const Solution& solution, const Limits& limits = {},
    const std::function<void(const LevelFindings&)>& on_progress = {});

/// A line of `review --json`, with the keys `mechanics`, `findings` and `skipped`.
[[nodiscard]] Json json_of(const LevelFindings& level, const Draft& draft);

/// A short verdict on every level of a game. It remembers them from draft to draft, so only the
/// levels that an edit has touched are searched again.
class LevelSurvey {
public:
    /// Each level gets a moment, and then those still undecided get longer, as long as the time
    /// lasts. `on_progress` is called whenever one has been searched.
    void update(const Draft& draft, const Limits& limits = {},
                const std::function<void()>& on_progress = {});

    /// By `Draft::level_key`: `status`, and `length` and `hardness` where known. The status of a
    /// level that cannot be played is `faulty`.
    [[nodiscard]] Json json(const Draft& draft) const;

private:
    struct Entry {
        std::optional<Solution> solution;
        std::optional<Hardness> hardness;
        Seconds time_given{};
    };

    std::map<std::string, Entry> entries_;
};

}  // namespace rulewright::api
