#pragma once

#include "interpreter/puzzlescript/anatomy/corrections.hpp"
#include "interpreter/puzzlescript/anatomy/kind_names.hpp"
#include "interpreter/puzzlescript/anatomy/rule_facts.hpp"

namespace rulewright::puzzlescript {

/// A game's rules as they were written, and what they do. Kinds are as `Anatomy::objects` has them.
struct WrittenRules {
    /// The file, for its blank lines and comments. Empty for a tree that was built in code.
    std::string_view text;
    const std::vector<syntax::Statement>& statements;
    const std::vector<RuleFacts>& facts;
};

/// Gathers the rules that matter into mechanics, and names them. Rules go together if they share a
/// `+` group or a marker, or stand in one paragraph and are about the same things.
[[nodiscard]] std::vector<MechanicInfo> find_mechanics(const WrittenRules& rules,
                                                       const std::vector<ObjectPart>& objects,
                                                       const KindNames& names,
                                                       const Corrections& corrections);

}  // namespace rulewright::puzzlescript
