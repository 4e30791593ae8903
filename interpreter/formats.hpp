#pragma once

#include "interpreter/load.hpp"

/// Each format's way in, defined in its folder's `format.cpp`. A loader may throw `InputError`.
namespace rulewright {

[[nodiscard]] bool looks_like_puzzlescript(const Source& source);
[[nodiscard]] Loaded load_puzzlescript(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_vgdl(const Source& source);
[[nodiscard]] Loaded load_vgdl(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_sokoban(const Source& source);
[[nodiscard]] Loaded load_sokoban(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_dungeon(const Source& source);
[[nodiscard]] Loaded load_dungeon(const Source& source, const LoadOptions& options);

[[nodiscard]] bool looks_like_platformer(const Source& source);
[[nodiscard]] Loaded load_platformer(const Source& source, const LoadOptions& options);

}  // namespace rulewright
