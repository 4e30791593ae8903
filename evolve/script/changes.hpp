#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "evolve/script/vocabulary.hpp"

/// What a rule does, read off its two sides.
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

/// What sets the rule off: the first to move or act, the player for choice.
[[nodiscard]] std::optional<Mention> actor_of(const syntax::Rule& rule, const Vocabulary& words);

[[nodiscard]] std::vector<Change> changes_of(const syntax::Rule& rule, const Vocabulary& words);

/// The kind of mechanic that the rule is, in words such as `pull`, `action` and `remote`.
[[nodiscard]] std::set<std::string> traits_of(const syntax::Rule& rule, const Vocabulary& words);

/// What is done and to what, such as `pull crate`.
[[nodiscard]] std::string spelling_of(const Change& change);

/// That for each of the rule's main changes, whatever sets it off.
[[nodiscard]] std::set<std::string> effects_of(const syntax::Rule& rule, const Vocabulary& words);

/// Without the halts, which mostly come with some other change, unless they are all that there is.
[[nodiscard]] std::vector<Change> main_changes(std::vector<Change> changes);

}  // namespace rulewright::evolve
