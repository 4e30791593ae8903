#pragma once

#include <variant>

#include "api/evolve.hpp"

/// What a run of evolution began with: its game and its options. Its folder keeps them as
/// `origin.json`, so that it can be resumed by someone who has only the folder.
namespace rulewright::api {

using EvolveRequest =
    std::variant<EvolveLevelsOptions, EvolvePackOptions, EvolveRulesOptions, EvolveGameOptions>;

struct RunOrigin {
    OpenedGame game;
    /// Of `run`, it has what a resumed run must repeat, and the count.
    EvolveRequest request;
};

/// Empty if there is no folder to keep it, or if it cannot be written down: a game that was built
/// in code, or a fitness of the caller's own.
[[nodiscard]] std::string encode_origin(const OpenedGame& game, EvolveRequest request);

/// Nothing if the folder has none. Throws `InputError` if it cannot be used.
[[nodiscard]] std::optional<RunOrigin> read_origin(const std::filesystem::path& folder);

/// Goes on with the run in the folder. Of `run` it takes the time, the interrupt, the threads, the
/// generations, the callback and the results to keep and drop.
[[nodiscard]] EvolveResult resume_run(RunOrigin origin, const std::filesystem::path& folder,
                                      EvolveRun run);

}  // namespace rulewright::api
