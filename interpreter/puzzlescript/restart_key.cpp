#include "interpreter/puzzlescript/restart_key.hpp"

namespace rulewright::puzzlescript {

RestartKey restart_key(const Switches& switches, const Features& features, bool fresh,
                       bool rerolls) {
    if (switches.no_restart) return RestartKey::Never;
    if (rerolls && features.chance) return RestartKey::Always;
    const bool can_be_fresh =
        features.checkpoint && (features.again || switches.run_rules_on_level_start);
    return fresh || can_be_fresh ? RestartKey::WhileFresh : RestartKey::Never;
}

bool keeps_stale_checkpoint(const Features& features, RestartKey key) {
    return features.restart || key == RestartKey::Always;
}

void describe_restart(WorldInfo& info, const Switches& switches, const Features& features,
                      RestartKey key) {
    if (key != RestartKey::Never) info.moves.push_back({Move::Restart});
    info.omits_rerolls = features.chance && !switches.no_restart && key != RestartKey::Always;
}

}  // namespace rulewright::puzzlescript
