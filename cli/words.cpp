#include "cli/words.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

namespace rulewright::cli {
namespace {

/// CLI11 sees no flag, command or list in a word that starts with this.
constexpr char word_quote = ' ';

/// A flag with its values, or an argument.
struct Phrase {
    /// Empty for an argument.
    std::string flag;
    std::vector<std::string> values;
    Syntax::Takes takes = Syntax::Takes::Value;
};

bool looks_like_flag(const std::string& word) {
    return word.size() > 1 && word[0] == '-' &&
           std::isdigit(static_cast<unsigned char>(word[1])) == 0;
}

/// Each list takes every word up to the next flag. `--` ends a list, and otherwise all flags.
std::vector<Phrase> split_phrases(std::span<const std::string> words, const Syntax& syntax) {
    std::vector<Phrase> phrases;
    bool flags_ended = false;
    for (auto next = words.begin(); next != words.end();) {
        const std::string& word = *next++;
        if (flags_ended || !looks_like_flag(word)) {
            phrases.push_back({"", {word}});
            continue;
        }
        if (word == "--") {
            flags_ended = true;
            continue;
        }
        const std::size_t sign = word.find('=');
        const auto known = syntax.flags.find(word.substr(0, sign));
        if (known == syntax.flags.end()) {
            phrases.push_back({word});
            continue;
        }
        Phrase& phrase = phrases.emplace_back(Phrase{known->first, {}, known->second});
        if (sign != std::string::npos) {
            phrase.values.push_back(word.substr(sign + 1));
        } else if (next != words.end()) {
            phrase.values.push_back(*next++);
        }
        if (phrase.takes == Syntax::Takes::Value) continue;
        while (next != words.end() && !looks_like_flag(*next)) phrase.values.push_back(*next++);
        if (next == words.end() || *next != "--") continue;
        // More flags may follow, unless the next word is a name such as `-a.txt`.
        ++next;
        flags_ended = next != words.end() && looks_like_flag(*next) && !next->starts_with("--");
    }
    return phrases;
}

/// How likely the last word of a phrase is to be an argument, least first.
enum class Odds { None, AnyWord, LikeFileName, FileAmongFiles, FileAmongWords };

Odds odds_of_argument(const Phrase& phrase) {
    if (phrase.values.size() < 2) return Odds::None;
    const std::string& word = phrase.values.back();
    std::error_code error;
    if (word == "-" ||
        (std::filesystem::exists(word, error) && !std::filesystem::is_directory(word, error))) {
        return phrase.takes == Syntax::Takes::FileList ? Odds::FileAmongFiles
                                                       : Odds::FileAmongWords;
    }
    const bool like_file =
        word.find_first_of("./") != std::string::npos && word.find('=') == std::string::npos;
    return like_file ? Odds::LikeFileName : Odds::AnyWord;
}

void take_arguments_from_lists(std::vector<Phrase>& phrases, const Syntax& syntax) {
    auto found = static_cast<std::size_t>(std::ranges::count(phrases, "", &Phrase::flag));
    if (found >= syntax.arguments) return;
    for (; !phrases.empty(); ++found) {
        // Of lists with equal odds, the last.
        const auto list =
            std::ranges::max_element(phrases.rbegin(), phrases.rend(), {}, odds_of_argument);
        const Odds odds = odds_of_argument(*list);
        const bool wanted = found < syntax.arguments ||
                            (syntax.takes_more_arguments && odds == Odds::FileAmongWords);
        if (odds == Odds::None || !wanted) return;
        Phrase argument{"", {list->values.back()}};
        list->values.pop_back();
        phrases.insert(list.base(), std::move(argument));
    }
}

}  // namespace

std::vector<std::string> arrange_words(std::span<const std::string> words, const Syntax& syntax) {
    std::vector<Phrase> phrases = split_phrases(words, syntax);
    take_arguments_from_lists(phrases, syntax);
    std::ranges::stable_partition(phrases, &std::string::empty, &Phrase::flag);
    std::vector<std::string> arranged;
    for (const Phrase& phrase : phrases) {
        if (phrase.values.empty()) arranged.push_back(phrase.flag);
        const std::string prefix = phrase.flag.empty() ? "" : phrase.flag + '=';
        for (const std::string& value : phrase.values)
            arranged.push_back(prefix + word_quote + value);
    }
    return arranged;
}

std::string unquoted(const std::string& word) {
    return word.substr(word.starts_with(word_quote) ? 1 : 0);
}

}  // namespace rulewright::cli
