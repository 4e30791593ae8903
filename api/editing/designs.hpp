#pragma once

#include "api/editing/draft.hpp"
#include "api/evolve.hpp"

/// The folders that evolution writes, as things to browse, play and breed on from.
namespace rulewright::api {

/// By the command that evolves it: `levels`, `pack`, `rules` and `game`.
enum class DesignKind { Level, Pack, Twist, Game };

[[nodiscard]] Choices<DesignKind> design_kind_choices();

struct EvolvedGame {
    std::filesystem::path file;
    OpenedGame game;
    /// The levels that evolution made or judged, rather than took over from the author.
    std::vector<LevelId> levels;
    /// What sets it apart, a sentence each: its new rules, or else the names of its mechanics.
    std::vector<std::string> summary;
    /// Its new and changed rules as they are written.
    std::vector<std::string> new_rules;
};

struct DesignFolder {
    std::filesystem::path path;
    DesignKind kind = DesignKind::Twist;
    /// Best first.
    std::vector<EvolvedGame> games;
    /// Whether the folder has the game and the options that its run began with. Those of the first
    /// release and of the paper's algorithm do not.
    bool resumes = false;
    std::vector<std::string> notes;
};

/// Throws `InputError` unless `evolve` wrote the folder. Results that no longer open are left out,
/// with a note.
[[nodiscard]] DesignFolder open_designs(const std::filesystem::path& folder);

/// The folder in `evolved/` beside the game that was last evolved from it, if any has results.
[[nodiscard]] std::optional<DesignFolder> latest_designs(const OpenedGame& game);

/// Evolves the game into `evolved/NAME-KIND-N` beside its file, with the first N that is free. Each
/// run has new ideas: that number is its seed, and it avoids the twists or games that earlier runs
/// gave for the game as it is. Of `run` it takes the limits, the threads, the generations and the
/// callback.
[[nodiscard]] DesignFolder evolve_designs(const OpenedGame& game, DesignKind kind, EvolveRun run);

/// Goes on with the folder's run, keeping and dropping the results that `run` names. If it cannot
/// be resumed, a new run starts instead from the first that is kept.
[[nodiscard]] DesignFolder breed_on(const DesignFolder& folder, EvolveRun run);

/// The draft with the evolved game in place of its own.
[[nodiscard]] std::shared_ptr<const Draft> adopt_design(const Draft& draft,
                                                        const EvolvedGame& design);

}  // namespace rulewright::api
