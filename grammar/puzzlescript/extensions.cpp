#include "grammar/puzzlescript/extensions.hpp"

#include <fmt/format.h>

#include "grammar/puzzlescript/reporter.hpp"
#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

struct Extension {
    ExtensionSite site;
    /// A list of words, with a space before and after each.
    std::string_view words;
    std::string_view feature;
    std::string_view dialect;
};

// Next has all that Plus has.
constexpr std::string_view plus_or_next = "PuzzleScript Plus and Next";
constexpr std::string_view next_alone = "PuzzleScript Next";

constexpr Extension extensions[] = {
    {ExtensionSite::Prelude, " case_sensitive ", "case-sensitive names", plus_or_next},
    {ExtensionSite::Prelude, " sprite_size ", "other sprite sizes", plus_or_next},
    {ExtensionSite::Prelude,
     " mouse_left mouse_drag mouse_up mouse_right mouse_rdrag mouse_rup mouse_clicks nokeyboard ",
     "mouse input", plus_or_next},
    {ExtensionSite::Prelude,
     " level_select level_select_lock level_select_solve_symbol level_select_unlocked_ahead"
     " level_select_unlocked_rollover continue_is_level_select ",
     "level selection", plus_or_next},
    {ExtensionSite::Prelude, " tween_length tween_easing tween_snap ", "tweening", plus_or_next},
    {ExtensionSite::Prelude, " smoothscreen smoothscreen_debug ", "camera", plus_or_next},
    {ExtensionSite::Prelude,
     " custom_font font_size text_controls text_message_continue message_text_align"
     " sitelock_hostname_whitelist sitelock_origin_whitelist skip_title_screen status_line"
     " title_color author_color keyhint_color ",
     "presentation settings", plus_or_next},
    {ExtensionSite::Prelude, " runtime_metadata_twiddling runtime_metadata_twiddling_debug ",
     "settings changed by rules", plus_or_next},
    {ExtensionSite::Prelude, " local_radius ", "local rules", plus_or_next},
    {ExtensionSite::Prelude, " allow_undo_level enable_pause export_options debug_switch game_uri ",
     "further settings", next_alone},
    {ExtensionSite::Heading, " tags mappings ", "tags and mappings", next_alone},
    {ExtensionSite::Object, " copy: ", "copied sprites", plus_or_next},
    {ExtensionSite::Object,
     " rot: flip: shift: translate: scale: text: canvas: ", "sprite transforms", next_alone},
    {ExtensionSite::Layer, " -- ", "layer groups", next_alone},
    {ExtensionSite::Rule, " global ", "local rules", plus_or_next},
    {ExtensionSite::Rule, " goto ", "jumps between levels", plus_or_next},
    {ExtensionSite::Rule, " quit nosave undo status ", "further commands", plus_or_next},
    {ExtensionSite::Rule, " gosub subroutine ", "subroutines", next_alone},
    {ExtensionSite::Rule, " once ", "rules that apply once", next_alone},
    {ExtensionSite::Rule, " lclick rclick mclick reaction ", "further inputs", next_alone},
    {ExtensionSite::Level, " section goto ", "level sections", plus_or_next},
    {ExtensionSite::Level, " level title link input ", "level commands", next_alone},
};

}  // namespace

std::optional<std::string> missing_extension(ExtensionSite site, std::string_view word) {
    if (word.find(' ') != std::string_view::npos) return std::nullopt;
    const std::string spaced = fmt::format(" {} ", lower_case(word));
    for (const Extension& extension : extensions) {
        if (extension.site == site && extension.words.find(spaced) != std::string_view::npos) {
            return fmt::format("{} needs an extension of {} that Rulewright lacks: {}", quote(word),
                               extension.dialect, extension.feature);
        }
    }
    return std::nullopt;
}

}  // namespace rulewright::puzzlescript
