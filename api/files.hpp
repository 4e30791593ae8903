#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "grammar/output_file.hpp"

/// Saving results without losing anybody's work.
namespace rulewright::api {

/// Call this before any long work whose result is to be saved.
using rulewright::require_replaceable;

/// Writes a report, a picture or an export. If an old file was set aside, returns a note that says
/// so. Throws `InputError`.
[[nodiscard]] std::optional<std::string> save_output(const std::filesystem::path& path,
                                                     OutputKind kind, std::string_view bytes);

/// A file that is in a generator's way may hold someone's work, so it is renamed. This is told the
/// new name at once, since the call may fail later.
using OnSetAside = std::function<void(const std::filesystem::path&)>;

}  // namespace rulewright::api
