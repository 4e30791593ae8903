#pragma once

#include "api/editing/draft.hpp"
#include "api/result.hpp"
#include "review/hardness.hpp"
#include "search/solve.hpp"

namespace rulewright::api {

enum class SuggestionAim { Harder, Easier, Repaired, Smaller };

[[nodiscard]] Choices<SuggestionAim> suggestion_aim_choices();

/// Another version of a level. Its solution has been replayed.
struct Suggestion {
    Layout layout;
    Solution solution;
    Hardness hardness;
};

struct Suggestions {
    /// The best first.
    std::vector<Suggestion> levels;
    /// How many candidates have been tried.
    std::uint64_t tried = 0;
};

struct SuggestOptions {
    SuggestionAim aim = SuggestionAim::Harder;
    /// Cells to leave as they are. With any, the board also keeps its size.
    std::vector<Cell> locked;
    /// Mechanics, from 1, that every solution of a suggestion is proved to use. Harder and easier
    /// levels otherwise need those that the level needs now.
    std::vector<std::size_t> needs;
    std::size_t count = 6;
    /// The time is for the whole call, and by default 30 seconds.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    /// Told the best so far, several times a second. The first come within a moment.
    std::function<void(const Suggestions&)> on_progress;
    /// Another seed tries other changes.
    std::string seed = "0";
    /// Earlier suggestions, which are not to be given again.
    std::vector<Layout> seen;
};

/// Throws `InputError` if the aim does not suit the level, as when a solvable one is to be
/// repaired. An interrupt gives what has been found.
[[nodiscard]] Suggestions suggest(const Draft& draft, LevelId level,
                                  const SuggestOptions& options = {});

/// Without the solutions' moves.
[[nodiscard]] Json json_of(const Suggestions& suggestions);

}  // namespace rulewright::api
