#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/diagnostic.hpp"

/// A VGDL game description as it is written. Names keep their letter case.
namespace rulewright::vgdl {

struct Word {
    std::string text;
    Position at;
};

/// `limit=3`
struct Parameter {
    Word name;
    Word value;
};

/// A class, effect or termination with its parameters: `transformTo stype=mud`.
struct Call {
    /// Empty where a sprite leaves its class to its parent.
    Word name;
    std::vector<Parameter> parameters;
};

/// `box > Passive color=RED`
struct Declaration {
    Word name;
    Call call;
    /// The earlier declaration that this one is indented under.
    std::optional<std::size_t> parent;
};

/// `box wall box > undoAll`
struct Interaction {
    Word first;
    std::vector<Word> seconds;
    Call effect;
    /// The line without its indentation and comment.
    std::string text;
};

/// `B > box floor`
struct Mapping {
    Word glyph;
    std::vector<Word> sprites;
};

struct Description {
    Call game;
    std::vector<Declaration> sprites;
    std::vector<Interaction> interactions;
    std::vector<Mapping> mappings;
    std::vector<Call> terminations;
};

}  // namespace rulewright::vgdl
