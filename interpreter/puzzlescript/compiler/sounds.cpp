#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

constexpr std::array<std::string_view, 10> sound_events{
    "undo",    "restart",    "cancel",   "titlescreen", "startgame",
    "endgame", "startlevel", "endlevel", "showmessage", "closemessage"};

constexpr std::array<std::string_view, 5> sound_verbs{"move", "cantmove", "action", "create",
                                                      "destroy"};

bool is_sound_direction(const syntax::Word& word) {
    const auto modifier = find_keyword<syntax::Modifier>(modifier_names, lower_case(word.text));
    return modifier && is_compass(*modifier);
}

/// Checks `Object verb directions...`. Returns where the seed should be, or nothing after an error.
std::optional<std::size_t> check_object_sound(const std::vector<syntax::Word>& words,
                                              const Names& names, Reporter& reporter) {
    const auto name = is_word(words[0].text) ? names.find(words[0].text) : std::nullopt;
    if (!name) {
        std::vector<std::string> known = as_strings(sound_events);
        for (const Name& other : names.all()) known.push_back(other.word.text);
        known.emplace_back("COLLISIONLAYERS");
        reporter.error(words[0].at, "{} is neither an object nor an event that can have a sound{}",
                       quote(words[0].text), did_you_mean(words[0].text, known));
        return std::nullopt;
    }
    if (words.size() == 1) return 1;
    const std::string verb = lower_case(words[1].text);
    if (!find_keyword(sound_verbs, verb)) {
        reporter.error(words[1].at, "expected move, cantmove, action, create or destroy, not {}",
                       quote(words[1].text));
        return std::nullopt;
    }
    if (names[*name].kind == NameKind::Aggregate) {
        reporter.error(words[0].at, R"({} is made with "and", so it cannot have a sound)",
                       quote(words[0].text));
    }
    std::size_t next = 2;
    while (verb.ends_with("move") && next < words.size() && is_sound_direction(words[next])) ++next;
    return next;
}

void check_sound(const std::vector<syntax::Word>& words, const Names& names, Reporter& reporter) {
    const std::string first = lower_case(words[0].text);
    const bool is_event = find_keyword(sound_events, first) || is_sound_effect(first);
    const std::optional<std::size_t> seed =
        is_event ? 1 : check_object_sound(words, names, reporter);
    if (!seed) return;
    if (words.size() == 1) {
        reporter.warning(words[0].at, "this line gives no sound, so it is ignored");
    } else if (*seed == words.size()) {
        reporter.error(words.back().at, "expected a sound's number after {}",
                       quote(words.back().text));
    } else if (const syntax::Word& number = words[*seed];
               number.text.empty() ||
               number.text.find_first_not_of("0123456789") != std::string::npos) {
        reporter.error(number.at, "expected a sound's number, not {}", quote(number.text));
    } else if (*seed + 1 < words.size()) {
        reporter.error(words[*seed + 1].at, "nothing can follow a sound's number");
    }
}

}  // namespace

void check_sounds(const std::vector<syntax::Sound>& sounds, const Names& names,
                  Reporter& reporter) {
    for (const syntax::Sound& sound : sounds) {
        if (!sound.words.empty()) check_sound(sound.words, names, reporter);
    }
}

}  // namespace rulewright::puzzlescript::compiler
