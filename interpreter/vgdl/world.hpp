#pragma once

#include <memory>

#include "interpreter/vgdl/level.hpp"

namespace rulewright::vgdl {

[[nodiscard]] std::unique_ptr<World> make_world(const std::shared_ptr<const Level>& level,
                                                const WorldOptions& options, Budget& budget);

}  // namespace rulewright::vgdl
