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

/// Prints whole numbers as they are, and others to two decimal places.
[[nodiscard]] std::string format_score(double value);

/// A mechanic that was copied from another game.
struct Borrowing {
    std::string name;
    /// The title and author of the game that it came from.
    std::string title;
    std::string author;
    /// A line that introduces the mechanic to the player.
    std::string message;
    /// The rules as they were copied. Evolution may have changed them since.
    std::vector<syntax::Rule> rules;
    /// Whether the other game has an action key. If not, `action` in these rules is only a signal
    /// between rules.
    bool has_action_key = true;

    bool operator==(const Borrowing&) const = default;
};

/// The genome of rule evolution: all of a game that it may change. This is not one mechanic of a
/// game's anatomy, for which see `MechanicInfo`.
struct Mechanic {
    std::vector<syntax::Statement> rules;
    std::vector<syntax::WinCondition> goals;
    /// What the rules need beyond the original: settings, objects and legend entries to add, all
    /// the layers if any has changed, and levels that show how the new objects are laid out.
    syntax::Tree additions;
    std::vector<Borrowing> borrowed;
    /// For a VGDL game, the whole description. The members above are then unused.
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
    /// Positions in `Mechanic::rules` of the new rules without which the solution would not win.
    std::vector<std::size_t> needs;
    /// The mechanics of the game's anatomy that every solution is proved to use.
    std::vector<MechanicId> mechanics;
};

/// One individual of the population, in any kind of evolution.
struct Design {
    /// Empty where only levels evolve.
    Mechanic mechanic;
    std::vector<DesignLevel> levels;
    /// An archive keeps the fittest design of each niche, and of each behaviour. The niche is a
    /// class of similar designs, in words. The behaviour is a hash that duplicates share.
    std::string niche;
    std::uint64_t behaviour = 0;
    double fitness = 0;
    Scores scores;
    /// Whether it is good enough to be a result, rather than only a parent of one.
    bool finished = false;
    /// How often its levels have been worked on.
    std::size_t attempts = 0;
};

/// How a rule or win condition of a result relates to those of the original game.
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
    /// The result's rules, and the original's rules that it lacks. Empty where only levels evolve.
    std::vector<ExplainedRule> rules;
    /// Filled in once the solutions have been replayed.
    std::vector<Solution> solutions;
    /// Filled in once the files have been written.
    std::string file;
    std::string solutions_file;
    /// Where the design's levels begin among the game's.
    LevelId first_level{};
};

/// How many candidates had each outcome. Each candidate counts once.
struct Tally {
    std::uint64_t invalid = 0;
    std::uint64_t unsolvable = 0;
    std::uint64_t undecided = 0;
    /// Solvable, but stopped at a gate or no different from a known design.
    std::uint64_t trivial = 0;
    std::uint64_t solved = 0;
    /// The number of failed candidates, by the name of the gate that stopped them.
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
    /// Figures such as the best fitness so far. The report plots each of them.
    Scores measures;
};

}  // namespace rulewright::evolve
