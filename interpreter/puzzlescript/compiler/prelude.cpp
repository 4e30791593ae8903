#include <charconv>
#include <cmath>

#include "grammar/puzzlescript/extensions.hpp"
#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

constexpr std::array<std::string_view, 12> keys_with_value{"title",
                                                           "author",
                                                           "homepage",
                                                           "youtube",
                                                           "background_color",
                                                           "text_color",
                                                           "color_palette",
                                                           "flickscreen",
                                                           "zoomscreen",
                                                           "key_repeat_interval",
                                                           "realtime_interval",
                                                           "again_interval"};

constexpr std::array<std::string_view, 10> switch_keys{"run_rules_on_level_start",
                                                       "require_player_movement",
                                                       "noaction",
                                                       "noundo",
                                                       "norestart",
                                                       "norepeat_action",
                                                       "throttle_movement",
                                                       "debug",
                                                       "verbose_logging",
                                                       "scanline"};

void report_unknown_key(const syntax::Word& key, Reporter& reporter) {
    for (const ExtensionSite site : {ExtensionSite::Prelude, ExtensionSite::Heading}) {
        if (const auto missing = missing_extension(site, key.text)) {
            return reporter.error(key.at, "{}", *missing);
        }
    }
    std::vector<std::string> known = as_strings(keys_with_value);
    known.insert(known.end(), switch_keys.begin(), switch_keys.end());
    known.emplace_back("OBJECTS");
    reporter.error(key.at, "{} is not a setting{}", quote(key.text), did_you_mean(key.text, known));
}

/// The settings that can be used, the last of each key deciding.
class Settings {
public:
    Settings(const std::vector<syntax::Setting>& prelude, Reporter& reporter) {
        for (const syntax::Setting& setting : prelude) {
            const syntax::Word& key = setting.key;
            const bool is_switch = find_keyword(switch_keys, key.text).has_value();
            if (!is_switch && !find_keyword(keys_with_value, key.text)) {
                report_unknown_key(key, reporter);
            } else if (!is_switch && trim_spaces(setting.value).empty()) {
                reporter.error(key.at, "{} needs a value", quote(key.text));
            } else if (setting.value.find_first_of("(\r\n") != std::string::npos) {
                reporter.error(key.at, "a setting cannot hold \"(\" or a line break");
            } else {
                if (is_switch && !setting.value.empty()) {
                    reporter.warning(key.at, "{} takes no value: being there turns it on",
                                     quote(key.text));
                }
                if (!last_.insert_or_assign(key.text, &setting).second && !is_switch) {
                    reporter.warning(key.at, "this replaces an earlier {}", quote(key.text));
                }
            }
        }
    }

    [[nodiscard]] const syntax::Setting* find(std::string_view key) const {
        const auto found = last_.find(key);
        return found == last_.end() ? nullptr : found->second;
    }
    [[nodiscard]] bool has(std::string_view key) const { return last_.contains(key); }

private:
    std::unordered_map<std::string_view, const syntax::Setting*> last_;
};

template <class Number>
std::optional<Number> read_positive(std::string_view text) {
    text = trim_spaces(text);
    Number number{};
    const char* end = text.data() + text.size();
    const bool whole = std::from_chars(end - text.size(), end, number).ptr == end;
    return whole && number > 0 && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<Size> read_view(const syntax::Setting* setting, Reporter& reporter) {
    if (setting == nullptr) return std::nullopt;
    const std::string_view text = setting->value;
    if (const std::size_t cross = text.find_first_of("xX"); cross != std::string_view::npos) {
        const auto width = read_positive<int>(text.substr(0, cross));
        const auto height = read_positive<int>(text.substr(cross + 1));
        if (width && height) return Size{*width, *height};
    }
    reporter.warning(setting->key.at, "expected a size such as 12x8, not {}", quote(text));
    return std::nullopt;
}

Seconds read_tick(const syntax::Setting& setting, Reporter& reporter) {
    if (const auto seconds = read_positive<double>(setting.value)) return Seconds(*seconds);
    reporter.warning(setting.key.at, "expected a number of seconds above 0, not {}",
                     quote(setting.value));
    constexpr Seconds one_frame(1.0 / 60);
    return one_frame;
}

void read_colour(const syntax::Setting* setting, const Palette& palette, Colour& colour,
                 Reporter& reporter) {
    if (setting == nullptr) return;
    if (const auto paint = palette.paint(setting->value)) {
        colour = paint->value_or(colour);
    } else {
        reporter.error(setting->key.at, "{} is not a colour{}", quote(setting->value),
                       did_you_mean(setting->value, as_strings(colour_names)));
    }
}

const Palette& choose_palette(const std::vector<syntax::Setting>& prelude, Reporter& reporter) {
    const Palette* chosen = &default_palette();
    for (const syntax::Setting& setting : prelude) {
        if (setting.key.text != "color_palette" || setting.value.empty()) continue;
        if (const Palette* palette = find_palette(setting.value)) {
            chosen = palette;
        } else if (setting.value.find('#') != std::string::npos) {
            reporter.error(setting.key.at,
                           "changing a palette's colours needs an extension of PuzzleScript Plus "
                           "and Next that Rulewright lacks");
        } else {
            reporter.error(setting.key.at, "there is no palette {}{}", quote(setting.value),
                           did_you_mean(setting.value, palette_names()));
        }
    }
    return *chosen;
}

}  // namespace

const Palette& compile_prelude(const std::vector<syntax::Setting>& prelude, Program& program,
                               Reporter& reporter) {
    const Settings settings(prelude, reporter);
    const Palette& palette = choose_palette(prelude, reporter);
    program.switches = {
        .run_rules_on_level_start = settings.has("run_rules_on_level_start"),
        .require_player_movement = settings.has("require_player_movement"),
        .no_action = settings.has("noaction"),
        .no_undo = settings.has("noundo"),
        .no_restart = settings.has("norestart"),
        .real_time = settings.has("realtime_interval"),
    };
    GameInfo& info = program.info;
    if (const auto* title = settings.find("title")) info.title = title->value;
    if (const auto* author = settings.find("author")) info.author = author->value;
    if (const auto* tick = settings.find("realtime_interval"))
        info.tick = read_tick(*tick, reporter);
    read_colour(settings.find("background_color"), palette, info.background, reporter);
    read_colour(settings.find("text_color"), palette, info.text, reporter);
    const std::optional<Size> flick = read_view(settings.find("flickscreen"), reporter);
    const std::optional<Size> zoom = read_view(settings.find("zoomscreen"), reporter);
    info.view = flick ? flick : zoom;
    info.view_flicks = flick.has_value();
    return palette;
}

}  // namespace rulewright::puzzlescript::compiler
