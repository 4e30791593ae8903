#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

/// CLI11 lets a flag with a list swallow the GAME after it, and takes a name such as `[a,b]` for a
/// list of its own. So we decide which word belongs to what, and hand it words that it cannot
/// misread.
namespace rulewright::cli {

/// What a command takes.
struct Syntax {
    enum class Takes { Value, List, FileList };
    /// The flags that take something, such as `--level`.
    std::map<std::string, Takes> flags;
    /// How many words such as GAME it needs.
    std::size_t arguments = 0;
    bool takes_more_arguments = false;
};

/// The words after a command's name, with the arguments first and each value as `--flag=VALUE`.
/// Where arguments are missing, lists give up their last words: files' names before others.
/// Arguments and values come out quoted.
[[nodiscard]] std::vector<std::string> arrange_words(std::span<const std::string> words,
                                                     const Syntax& syntax);

/// An argument or a value as it was typed.
[[nodiscard]] std::string unquoted(const std::string& word);

}  // namespace rulewright::cli
