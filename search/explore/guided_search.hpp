#pragma once

#include "search/method.hpp"

namespace rulewright::explore {

/// The explorer and the region search, taking turns on one thread.
///
/// The explorer suits any game, and it alone can prove a level unsolvable. The region search joins
/// in where the World allows it, once a level has proved hard. The more moves it can predict, the
/// larger its share.
[[nodiscard]] std::unique_ptr<Method> make_guided_search(World& world);

}  // namespace rulewright::explore
