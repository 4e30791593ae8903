#include "interpreter/vgdl/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "grammar/text.hpp"

namespace rulewright::vgdl {
namespace {

/// What GVGAI or py-vgdl has and we lack: classes, effects, terminations, then parameters.
constexpr std::string_view lacking_names =
    " GameSpace ErraticMissile RandomMissile Walker WalkerJumper ResourcePack Chaser"
    " PathChaser Fleeing RandomInertial RandomNPC AlternateChaser RandomAltChaser PathAltChaser"
    " RandomPathAltChaser LOSChaser Bomber BomberRandomMissile SpriteProducer"
    " SpawnPointMultiSprite FlakAvatar HorizontalAvatar VerticalAvatar OngoingAvatar"
    " OngoingShootAvatar NullAvatar AimedAvatar PlatformerAvatar BirdAvatar SpaceshipAvatar"
    " CarAvatar WizardAvatar LanderAvatar ShootOnlyAvatar"
    " InertialAvatar MarioAvatar AimedFlakAvatar NoisyRotatingFlippingAvatar WalkJumper AStarChaser"
    " turnAround transformToSingleton cloneSprite flipDirection reverseDirection shieldFrom"
    " spawnIfHasLess pullWithIt wallStop collectResourceIfHeld killIfFromAbove transformToAll"
    " addTimer killIfFrontal killIfNotFrontal spawnBehind updateSpawnType removeScore"
    " increaseSpeedToAll decreaseSpeedToAll transformToRandomChild addHealthPointsToMax"
    " spawnIfCounterSubTypes bounceDirection wallBounce killIfSlow killIfAlive waterPhysics"
    " halfSpeed killIfNotUpright killIfFast wallReverse windGust slipForward"
    " killIfOtherHasLess"
    " StopCounter"
    " ammo spawnorientation timeToLive gravity friction mass stationary only_active"
    " is_static is_oriented wMult hMult maxHealthPoints resource_name killResource subtract spend"
    " forceOrientation estype notStype pixelPerfect nextExecution scoreChangeIfKilled"
    " counter counterElse no_counters min count_score use_counter compare limits"
    " res_type noiseLevel ";

/// The parameters that we have, of one call or another.
const std::vector<std::string> parameter_names{
    "align",       "alternate_keys", "autotiling",    "color",        "cooldown",
    "draw_arrow",  "frameRate",      "geq",           "healthPoints", "hidden",
    "img",         "invisible",      "key_handler",   "killSecond",   "leq",
    "limit",       "no_players",     "orient",        "orientation",  "limitHealthPoints",
    "orientedImg", "portal",         "prob",          "randomtiling", "repeat",
    "repeating",   "resource",       "rotateInPlace", "scoreChange",  "shrinkfactor",
    "singleton",   "spawnBehind",    "speed",         "spreadprob",   "square_size",
    "stepBack",    "stype",          "stype1",        "stype2",       "stype3",
    "stypeCount",  "subTypesNum",    "timer",         "total",        "value",
    "win",         "offset",         "strength",      "physicstype"};

}  // namespace

bool same_name(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, [](unsigned char from_a, unsigned char from_b) {
        return std::tolower(from_a) == std::tolower(from_b);
    });
}

void add_error(Diagnostics& found, Position at, const std::string& message) {
    found.push_back({Severity::Error, at, message});
}

void add_warning(Diagnostics& found, Position at, const std::string& message) {
    found.push_back({Severity::Warning, at, message});
}

void refuse_word(Diagnostics& found, const Word& word, std::string_view kind,
                 const std::vector<std::string>& known) {
    const bool lacking =
        lower_case(lacking_names).find(' ' + lower_case(word.text) + ' ') != std::string::npos;
    add_error(found, word.at,
              lacking ? fmt::format("the {} \"{}\" is not supported", kind, word.text)
                      : fmt::format("there is no {} \"{}\"{}", kind, word.text,
                                    did_you_mean(word.text, known)));
}

Parameters::Parameters(const Call& call, Diagnostics& found)
    : call_(call), found_(found), asked_(call.parameters.size()) {}

const Word* Parameters::find(std::string_view name) {
    const Word* value = nullptr;
    for (std::size_t i = 0; i < asked_.size(); ++i) {
        if (!same_name(call_.parameters[i].name.text, name)) continue;
        asked_[i] = true;
        value = &call_.parameters[i].value;
    }
    return value;
}

const Word* Parameters::require(std::string_view name) {
    const Word* value = find(name);
    if (value == nullptr) {
        add_error(found_, call_.name.at, fmt::format("{} needs {}=...", call_.name.text, name));
    }
    return value;
}

std::optional<double> Parameters::number(std::string_view name) {
    const Word* word = find(name);
    if (word == nullptr) return std::nullopt;
    std::string_view text = word->text;
    if (text.starts_with('+')) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc() && end == text.data() + text.size() && std::isfinite(value)) {
        return value;
    }
    add_error(found_, word->at, fmt::format("{} must be a number, not \"{}\"", name, word->text));
    return std::nullopt;
}

int Parameters::integer(std::string_view name, int fallback, int low, int high) {
    const std::optional<double> value = number(name);
    if (!value) return fallback;
    if (*value == std::floor(*value) && *value >= low && *value <= high) {
        return static_cast<int>(*value);
    }
    const Word& word = *find(name);
    add_error(found_, word.at,
              fmt::format("{}={} is not supported: it must be a whole number from {} to {}", name,
                          word.text, low, high));
    return fallback;
}

bool Parameters::boolean(std::string_view name, bool fallback) {
    const Word* word = find(name);
    if (word == nullptr) return fallback;
    if (same_name(word->text, "true")) return true;
    if (same_name(word->text, "false")) return false;
    add_error(found_, word->at,
              fmt::format("{} must be True or False, not \"{}\"", name, word->text));
    return fallback;
}

bool Parameters::certain(std::string_view name) {
    const double probability = number(name).value_or(1);
    if (probability > 0 && probability < 1) {
        const Word& word = *find(name);
        add_error(
            found_, word.at,
            fmt::format("{}={} is not supported: nothing may be left to chance", name, word.text));
    }
    return probability > 0;
}

void Parameters::ignore(std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) static_cast<void>(find(name));
}

void Parameters::finish() {
    for (std::size_t i = 0; i < asked_.size(); ++i) {
        if (asked_[i]) continue;
        const Word& name = call_.parameters[i].name;
        const auto is_it = [&](const std::string& known) { return same_name(known, name.text); };
        if (std::ranges::any_of(parameter_names, is_it)) {
            add_warning(found_, name.at,
                        fmt::format("{} has no effect on this {}", name.text, call_.name.text));
        } else {
            refuse_word(found_, name, "parameter", parameter_names);
        }
    }
}

}  // namespace rulewright::vgdl
