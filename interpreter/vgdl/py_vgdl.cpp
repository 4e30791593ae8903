#include "interpreter/vgdl/py_vgdl.hpp"

#include <algorithm>
#include <array>

#include "interpreter/vgdl/words.hpp"

namespace rulewright::vgdl {
namespace {

struct PyDefault {
    std::string_view call;
    const char* parameter;
    const char* value;
};

constexpr auto py_defaults = std::to_array<PyDefault>({
    {"Missile", "orientation", "RIGHT"},
    {"OrientedFlicker", "orientation", "RIGHT"},
    {"Conveyor", "orientation", "RIGHT"},
    {"OrientedAvatar", "rotateInPlace", "False"},
    {"ShootAvatar", "rotateInPlace", "False"},
    {"attractGaze", "prob", "0.5"},
    {"transformTo", "stype", "wall"},
    {"killIfHasLess", "limit", "1"},
    {"killIfHasMore", "limit", "1"},
    {"killIfOtherHasMore", "limit", "1"},
    {"spawnIfHasMore", "limit", "1"},
    {"SpriteCounter", "win", "True"},
    {"MultiSpriteCounter", "win", "True"},
});

bool has_parameter(const Call& call, std::string_view name) {
    return std::ranges::any_of(call.parameters, [&](const Parameter& parameter) {
        return same_name(parameter.name.text, name);
    });
}

/// `is_inherited(name)` says whether the call has the parameter from elsewhere.
template <class IsInherited>
void add_defaults(Call& call, IsInherited is_inherited) {
    for (const auto& [name, parameter, value] : py_defaults) {
        if (!same_name(call.name.text, name) || has_parameter(call, parameter) ||
            is_inherited(parameter)) {
            continue;
        }
        call.parameters.push_back({{parameter, call.name.at}, {value, call.name.at}});
    }
}

}  // namespace

bool has_py_vgdl_parameter(const Description& description) {
    return std::ranges::any_of(
        std::array{"block_size", "frame_rate", "load_save_enabled"},
        [&](const char* name) { return has_parameter(description.game, name); });
}

void add_py_vgdl_defaults(Description& description) {
    std::vector<Declaration>& sprites = description.sprites;
    for (Declaration& sprite : sprites) {
        add_defaults(sprite.call, [&](std::string_view name) {
            for (auto above = sprite.parent; above; above = sprites[*above].parent) {
                if (has_parameter(sprites[*above].call, name)) return true;
            }
            return false;
        });
    }
    const auto never = [](std::string_view /*name*/) { return false; };
    for (Interaction& interaction : description.interactions)
        add_defaults(interaction.effect, never);
    for (Call& termination : description.terminations) add_defaults(termination, never);
}

}  // namespace rulewright::vgdl
