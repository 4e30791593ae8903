#pragma once

#include <string>

#include "interpreter/budget.hpp"
#include "render/image.hpp"

namespace rulewright {

/// A file's bytes. Throws `LimitReached`.
[[nodiscard]] std::string encode_png(const Image& image, Budget& budget);

}  // namespace rulewright
