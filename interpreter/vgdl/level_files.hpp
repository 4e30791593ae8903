#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "grammar/source.hpp"
#include "interpreter/vgdl/level.hpp"

/// A game `NAME.txt` keeps its levels beside it, in `NAME_lvl0.txt` and so on.
namespace rulewright::vgdl {

[[nodiscard]] std::string level_file_name(const std::string& stem, std::size_t number);

/// Every `NAME_lvl*.txt`, in numeric order.
[[nodiscard]] std::vector<std::filesystem::path> level_files_beside(
    const std::filesystem::path& game);

/// Warns of whatever GVGAI would drop from a level's text. Throws `InputError`.
[[nodiscard]] Layout read_layout(const Source& source, const Rules& rules, Diagnostics& found);

}  // namespace rulewright::vgdl
