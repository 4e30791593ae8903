#pragma once

#include <array>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/puzzlescript/syntax.hpp"
#include "interpreter/anatomy.hpp"
#include "interpreter/game.hpp"
#include "search/solve.hpp"

namespace rulewright::evolve {

namespace syntax = puzzlescript::syntax;

struct Score {
    std::string name;
    double value = 0;
};

using Scores = std::vector<Score>;

/// 0 if there is no such score.
[[nodiscard]] double score_of(const Scores& scores, std::string_view name);

/// Whole numbers as they are, others to two places.
[[nodiscard]] std::string format_score(double value);

/// A mechanic that was lifted out of another game.
struct Borrowing {
    std::string name;
    /// Of the game that it came from.
    std::string title;
    std::string author;
    /// One plain line that brings it in.
    std::string message;
    /// As they were lifted. Evolution may have changed them since.
    std::vector<syntax::Rule> rules;
    /// If not, `action` in them is only a mark within a turn.
    bool has_action_key = true;

    bool operator==(const Borrowing&) const = default;
};

/// The part of a game that rule evolution may change.
struct Mechanic {
    std::vector<syntax::Statement> rules;
    std::vector<syntax::WinCondition> goals;
    /// What the rules need beyond the original: settings, objects and legend entries to add, all
    /// the layers if any has changed, and levels that show how the new objects are laid out.
    syntax::Tree additions;
    std::vector<Borrowing> borrowed;
    /// For VGDL, in place of all of those: the whole description.
    std::string description;

    bool operator==(const Mechanic&) const = default;
};

struct DesignLevel {
    Layout layout;
    Moves solution;
    /// Proved: no solution has fewer moves.
    bool shortest = false;
    double fitness = 0;
    Scores scores;
    /// Positions in `Mechanic::rules` of the new rules that the solution rests on.
    std::vector<std::size_t> needs;
    /// The mechanics of the game's anatomy that every solution is proved to use.
    std::vector<MechanicId> mechanics;
};

/// One individual, of any kind of evolution.
struct Design {
    /// Empty where only levels evolve.
    Mechanic mechanic;
    std::vector<DesignLevel> levels;
    /// An archive keeps the fittest design of each niche, and of each behaviour.
    std::string niche;
    std::uint64_t behaviour = 0;
    double fitness = 0;
    Scores scores;
    /// Fit to be a result, rather than only a step towards one.
    bool finished = false;
    /// How often its levels have been worked on.
    std::size_t attempts = 0;
};

/// How a rule or win condition stands to the original game's.
enum class Standing {
    Kept,
    New,
    Changed,
    Was,  ///< the original of the changed rule before it
    Dropped,
};

/// In lower case.
[[nodiscard]] std::string_view name_of(Standing standing);

struct ExplainedRule {
    std::string text;
    std::string sentence;
    Standing standing = Standing::Kept;
    /// For a new or changed rule: "invented", or what it was borrowed from.
    std::string origin;

    [[nodiscard]] bool is_in_force() const {
        return standing != Standing::Was && standing != Standing::Dropped;
    }
};

/// A design made into a whole game.
struct Result {
    Design design;
    std::shared_ptr<const GridGame> game;
    /// Those of the original that it lacks are here too. Empty where only levels evolve.
    std::vector<ExplainedRule> rules;
    /// Filled in once they have been replayed.
    std::vector<Solution> solutions;
    /// Filled in once they have been written.
    std::string file;
    std::string solutions_file;
    /// Where the design's levels begin among the game's.
    LevelId first_level{};
};

/// What became of candidates. Each counts once.
struct Tally {
    std::uint64_t invalid = 0;
    std::uint64_t unsolvable = 0;
    std::uint64_t undecided = 0;
    /// Stopped at a gate, or no different from what is known.
    std::uint64_t trivial = 0;
    std::uint64_t solved = 0;
    /// Those that failed, by the name of the gate that stopped them.
    std::map<std::string, std::uint64_t> stopped;

    [[nodiscard]] std::uint64_t candidates() const;
    void count(Status status);
    Tally& operator+=(const Tally& other);
};

/// A tally's counts by name, in the order in which they are shown.
inline constexpr std::array<std::pair<const char*, std::uint64_t Tally::*>, 5> tally_counts{{
    {"solved", &Tally::solved},
    {"unsolvable", &Tally::unsolvable},
    {"undecided", &Tally::undecided},
    {"trivial", &Tally::trivial},
    {"invalid", &Tally::invalid},
}};

/// A line of the log.
struct Generation {
    std::size_t number = 0;
    Tally tally;
    /// Such as the best fitness so far. The report plots each.
    Scores measures;
};

}  // namespace rulewright::evolve
