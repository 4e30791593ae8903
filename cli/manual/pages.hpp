#pragma once

#include <string>

#include "cli/manual/outline.hpp"

/// None of these ends in a newline.
namespace rulewright::cli {

/// In roff, for `man`.
[[nodiscard]] std::string manual_page(const Outline& outline);

[[nodiscard]] std::string bash_completion(const Outline& outline);
[[nodiscard]] std::string zsh_completion(const Outline& outline);

}  // namespace rulewright::cli
