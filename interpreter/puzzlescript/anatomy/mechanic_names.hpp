#pragma once

#include <span>

#include "interpreter/puzzlescript/anatomy/kind_names.hpp"
#include "interpreter/puzzlescript/anatomy/rule_facts.hpp"

namespace rulewright::puzzlescript {

/// A mechanic's name from the comment above it: the first few words, in lower case. Empty if the
/// comment is a ruler, or a rule that has been commented out.
[[nodiscard]] std::string name_in_comment(std::string_view comment);

struct KnownRule {
    const syntax::Rule* written = nullptr;
    const RuleFacts* facts = nullptr;
};

/// What the rules do most plainly, and to what: "push crate", "remove door with key".
[[nodiscard]] std::string name_by_effect(std::span<const KnownRule> rules, const KindNames& names);

}  // namespace rulewright::puzzlescript
