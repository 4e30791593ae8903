#pragma once

#include <array>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "grammar/diagnostic.hpp"

/// A PuzzleScript file as a tree. It is also evolution's genome, so nothing may depend on
/// positions: a tree built in code has none.
namespace rulewright::puzzlescript::syntax {

/// Where a node was written. It takes no part in comparing trees.
struct Origin : Position {
    friend bool operator==(const Origin&, const Origin&) { return true; }
};

/// A word in the case that it was written in. The language ignores case.
struct Word {
    std::string text;
    Origin at;

    bool operator==(const Word&) const = default;
};

/// A line of the prelude. The key is in lower case; a switch has no value.
struct Setting {
    Word key;
    std::string value;

    bool operator==(const Setting&) const = default;
};

struct Object {
    Word name;
    std::vector<Word> aliases;
    std::vector<Word> colours;
    std::vector<std::string> sprite;
    /// Where the sprite's first rows were written.
    std::array<Origin, 5> sprite_at{};

    bool operator==(const Object&) const = default;
};

enum class LegendKind { Synonym, Property, Aggregate };

struct LegendEntry {
    Word name;
    LegendKind kind = LegendKind::Synonym;
    std::vector<Word> members;

    bool operator==(const LegendEntry&) const = default;
};

struct Sound {
    std::vector<Word> words;

    bool operator==(const Sound&) const = default;
};

struct Layer {
    std::vector<Word> members;

    bool operator==(const Layer&) const = default;
};

/// The word before an object in a cell. The absolute directions also stand before a rule.
enum class Modifier {
    None,
    No,
    Random,
    RandomDir,
    Stationary,
    Moving,
    Action,
    Up,
    Down,
    Left,
    Right,
    Horizontal,
    Vertical,
    Orthogonal,
    Forward,    ///< `>`
    Backward,   ///< `<`
    TurnLeft,   ///< `^`
    TurnRight,  ///< `v`
    Parallel,
    Perpendicular,
};

struct Term {
    Modifier modifier = Modifier::None;
    Word name;

    bool operator==(const Term&) const = default;
};

struct Cell {
    std::vector<Term> terms;
    bool ellipsis = false;

    bool operator==(const Cell&) const = default;
};

using Bracket = std::vector<Cell>;

enum class CommandKind { Again, Cancel, Checkpoint, Restart, Win, Message, Sound };

struct Command {
    CommandKind kind = CommandKind::Again;
    /// A message's text, or a sound's name such as `sfx3`.
    std::string text;
    Origin at;

    bool operator==(const Command&) const = default;
};

struct Rule {
    bool joins_group = false;  ///< `+`
    bool late = false;
    bool rigid = false;
    bool random = false;
    std::vector<Modifier> directions;
    std::vector<Bracket> left;
    std::vector<Bracket> right;
    std::vector<Command> commands;
    Origin at;

    bool operator==(const Rule&) const = default;
};

struct LoopMark {
    bool starts = true;
    Origin at;

    bool operator==(const LoopMark&) const = default;
};

using Statement = std::variant<Rule, LoopMark>;

enum class Quantifier { All, Some, No };

struct WinCondition {
    Quantifier quantifier = Quantifier::Some;
    Word subject;
    std::optional<Word> place;

    bool operator==(const WinCondition&) const = default;
};

struct Level {
    std::vector<Word> rows;

    bool operator==(const Level&) const = default;
};

struct Message {
    Word text;

    bool operator==(const Message&) const = default;
};

using Screen = std::variant<Level, Message>;

struct Tree {
    std::vector<Setting> prelude;
    std::vector<Object> objects;
    std::vector<LegendEntry> legend;
    std::vector<Sound> sounds;
    std::vector<Layer> layers;
    std::vector<Statement> rules;
    std::vector<WinCondition> win_conditions;
    std::vector<Screen> screens;

    bool operator==(const Tree&) const = default;
};

}  // namespace rulewright::puzzlescript::syntax
