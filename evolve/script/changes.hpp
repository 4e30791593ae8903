#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "evolve/script/vocabulary.hpp"

/// Works out what a rule does by comparing its two sides.
namespace rulewright::evolve {

/// A term and where in its rule it stands.
struct Mention {
    syntax::Term term;
    int bracket = 0;
    int cell = 0;

    [[nodiscard]] bool shares_cell(const Mention& other) const {
        return bracket == other.bracket && cell == other.cell;
    }
    bool operator==(const Mention&) const = default;
};

enum class Effect {
    Push,     ///< set moving away from the actor
    Pull,     ///< set moving towards it
    Carry,    ///< set moving from the actor's own cell
    Deflect,  ///< set moving across the rule's line
    Drift,    ///< set moving in a fixed direction
    Signal,   ///< given the action
    Steer,    ///< the actor's own motion changed
    Halt,     ///< a motion taken away
    Leap,     ///< the actor put in another cell
    Throw,    ///< something else put in another cell
    Swap,
    Morph,      ///< the player turned into something else
    Transmute,  ///< anything else turned into something else
    Destroy,
    Spawn,
};

struct Change {
    Effect effect = Effect::Push;
    /// For `Spawn`, the same as `after`.
    Mention before;
    /// For `Swap`, the other party as it was before.
    Mention after;
};

[[nodiscard]] std::vector<Mention> mentions_in(const std::vector<syntax::Bracket>& side);

/// The object that triggers the rule: the first on the left that moves or acts, preferring the
/// player.
[[nodiscard]] std::optional<Mention> actor_of(const syntax::Rule& rule, const Vocabulary& words);

[[nodiscard]] std::vector<Change> changes_of(const syntax::Rule& rule, const Vocabulary& words);

/// The kind of mechanic that the rule is, in words such as `pull`, `action` and `remote`.
[[nodiscard]] std::set<std::string> traits_of(const syntax::Rule& rule, const Vocabulary& words);

/// What is done and to what, such as `pull crate`.
[[nodiscard]] std::string spelling_of(const Change& change);

/// The `spelling_of` each of the rule's main changes.
[[nodiscard]] std::set<std::string> effects_of(const syntax::Rule& rule, const Vocabulary& words);

/// Drops the `Halt` changes, which mostly accompany some other change, unless there are no others.
[[nodiscard]] std::vector<Change> main_changes(std::vector<Change> changes);

}  // namespace rulewright::evolve
