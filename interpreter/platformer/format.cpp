#include "interpreter/formats.hpp"

namespace rulewright {

bool looks_like_platformer(const Source& /*source*/) {
    return false;
}

Loaded load_platformer(const Source& source, const LoadOptions& /*options*/) {
    source.fail({}, "this format is not supported yet");
}

}  // namespace rulewright
