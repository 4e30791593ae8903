#pragma once

#include <string_view>

namespace rulewright::api {

/// How a call came out. The numbers are the command line's exit codes.
enum class Verdict { Done = 0, ProvedNo = 1, BadInput = 2, Undecided = 3, Interrupted = 130 };

/// Over several levels or files: the verdict that the user most needs to hear.
[[nodiscard]] Verdict worse(Verdict a, Verdict b);

/// `done`, `proved-no`, `bad-input`, `undecided` or `interrupted`.
[[nodiscard]] std::string_view verdict_name(Verdict verdict);

}  // namespace rulewright::api
