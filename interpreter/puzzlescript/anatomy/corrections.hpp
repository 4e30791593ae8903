#pragma once

#include <map>
#include <set>
#include <span>

#include "grammar/puzzlescript/syntax.hpp"
#include "interpreter/anatomy.hpp"
#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript {

/// What an author says of a game's anatomy, as settings or in comments such as
/// `(rulewright: wall=Tree,Rock)`. See docs/anatomy.md.
struct Corrections {
    std::map<ObjectId, Role> roles;
    std::set<RuleId> decoration;
    /// The name of the mechanic that a rule is in.
    std::map<RuleId, std::string> mechanics;
    bool keeps_habits = true;
    /// The corrections as they were written, for telling whether they have changed.
    std::string spelling;
    /// Those of the settings that name no lines, and so still hold once rules have been added.
    std::vector<std::string> role_settings;
};

/// A setting that makes no sense throws `InputError`. Such a comment only adds a warning, since
/// official PuzzleScript plays the game regardless.
[[nodiscard]] Corrections read_corrections(std::string_view text,
                                           std::span<const std::string> settings,
                                           const syntax::Tree& tree, const Program& program,
                                           Diagnostics& diagnostics);

}  // namespace rulewright::puzzlescript
