#pragma once

#include <optional>
#include <vector>

#include "grammar/source.hpp"

namespace rulewright::vgdl {

/// py-vgdl keeps a game and its levels in a Python file, as `name = """..."""`.
struct PythonModule {
    /// Blank lines stand for what came before it, so that positions are those of the file.
    std::optional<Source> game;
    std::vector<Source> levels;
};

/// Empty if the file has no such string. The Python is not run, so this throws `InputError` for a
/// file with several games or with strings that are put together.
[[nodiscard]] std::optional<PythonModule> read_python_module(const Source& source);

}  // namespace rulewright::vgdl
