#pragma once

#include <nlohmann/json_fwd.hpp>
#include <vector>

#include "grammar/source.hpp"
#include "search/solve.hpp"

/// Solutions as JSON lines: what `solve --json` prints and `replay` reads.
namespace rulewright {

inline constexpr int solution_format_version = 1;

[[nodiscard]] std::string_view status_name(Status status);

/// The upper-case letters of a LURD string.
[[nodiscard]] std::size_t pushes_in(std::string_view lurd);

[[nodiscard]] nlohmann::ordered_json solution_json(const Solution& solution);

/// A line for each solution, each with its newline.
[[nodiscard]] std::string format_solutions(std::span<const Solution> solutions);

struct StoredSolution {
    LevelId level{};
    Moves moves;
    std::optional<std::string> seed;
    /// The game's file, if the solution came from a run over several.
    std::optional<std::string> game;
    int line = 0;
};

/// The lines that hold moves. Throws `InputError`.
[[nodiscard]] std::vector<StoredSolution> parse_solutions(const Source& source);

}  // namespace rulewright
