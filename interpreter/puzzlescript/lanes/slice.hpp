#pragma once

#include "interpreter/puzzlescript/lanes/outline.hpp"

namespace rulewright::puzzlescript::lanes {

/// Drops the planes and rules that cannot affect whether a play wins. It leaves alone a level with
/// `again`, with `rigid`, or with chance that matters: there any change can buy another turn or
/// shift the random stream.
void slice(Outline& outline);

}  // namespace rulewright::puzzlescript::lanes
