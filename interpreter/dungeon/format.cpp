#include "interpreter/formats.hpp"

namespace rulewright {

bool looks_like_dungeon(const Source& /*source*/) {
    return false;
}

Loaded load_dungeon(const Source& source, const LoadOptions& /*options*/) {
    source.fail({}, "this format is not supported yet");
}

}  // namespace rulewright
