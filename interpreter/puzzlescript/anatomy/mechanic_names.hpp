#pragma once

#include <span>

#include "interpreter/anatomy.hpp"
#include "interpreter/puzzlescript/anatomy/rule_facts.hpp"

namespace rulewright::puzzlescript {

/// A mechanic's name from the comment above it: the first few words, in lower case. Empty if the
/// comment is a ruler, or a rule that has been commented out.
[[nodiscard]] std::string name_in_comment(std::string_view comment);

/// What the rules do most plainly, and to what: "push crate", "key and door vanish".
[[nodiscard]] std::string name_by_effect(std::span<const RuleFacts* const> rules,
                                         const std::vector<ObjectPart>& objects,
                                         const GameInfo& info);

}  // namespace rulewright::puzzlescript
