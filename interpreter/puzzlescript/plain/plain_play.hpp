#pragma once

#include "interpreter/puzzlescript/plain/engine.hpp"

namespace rulewright::puzzlescript {

[[nodiscard]] std::unique_ptr<Play> make_plain_play(std::shared_ptr<const Program> program,
                                                    const Layout& layout,
                                                    const PlayOptions& options, Budget& budget);

}  // namespace rulewright::puzzlescript
