#pragma once

#include <concepts>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "api/game.hpp"

namespace rulewright::python {

/// What Python gave to a call. Each option is a list of words, as on a command line, so that
/// `api/values.hpp` reads and checks both alike. An option that was left out keeps its default.
class Arguments {
public:
    using Words = std::vector<std::string>;

    Arguments(std::vector<api::OpenedGame> games, std::map<std::string, Words> options)
        : games_(std::move(games)), options_(std::move(options)) {}

    [[nodiscard]] const std::vector<api::OpenedGame>& games() const { return games_; }
    /// The one whose method was called.
    [[nodiscard]] const api::OpenedGame& game() const { return games_.at(0); }

    /// Hands over each of the option's words. An `InputError` gains the option's name.
    void each(const std::string& name, const std::function<void(const std::string&)>& take);
    /// The same for an option that takes one word.
    void once(const std::string& name, const std::function<void(const std::string&)>& take);

    template <class Value>
    void read(const std::string& name, Value& value) {
        once(name, [&](const std::string& word) { parse(word, value); });
    }
    template <class Value>
    void read_list(const std::string& name, std::vector<Value>& values) {
        each(name, [&](const std::string& word) { parse(word, values.emplace_back()); });
    }
    template <class Value, class Choice>
    void read(const std::string& name, Value& value, const api::Choices<Choice>& choices) {
        once(name, [&](const std::string& word) { value = api::parse_choice(word, choices); });
    }
    template <class Value>
    [[nodiscard]] Value get(const std::string& name, Value otherwise = {}) {
        read(name, otherwise);
        return otherwise;
    }

    void read_levels(api::LevelList& levels);
    /// A text that Python has had decoded, from the options `NAME` and `NAME_name`.
    [[nodiscard]] std::vector<Source> sources(const std::string& name);
    [[nodiscard]] LoadOptions load_options();

    /// An option that nothing reads is a slip in the package, and must not be ignored in silence.
    void require_all_read() const;

private:
    static void parse(const std::string& word, std::string& value) { value = word; }
    static void parse(const std::string& word, std::filesystem::path& value);
    static void parse(const std::string& word, bool& value);
    static void parse(const std::string& word, double& value);
    static void parse(const std::string& word, Seconds& value);
    static void parse(const std::string& word, Size& value) { value = api::parse_size(word); }
    static void parse(const std::string& word, Moves& value) { value = parse_moves(word); }

    template <std::integral Number>
    static void parse(const std::string& word, Number& value) {
        value =
            static_cast<Number>(api::parse_count(word, {0, std::numeric_limits<Number>::max()}));
    }
    template <class Value>
    static void parse(const std::string& word, std::optional<Value>& value) {
        Value parsed{};
        parse(word, parsed);
        value = std::move(parsed);
    }

    std::vector<api::OpenedGame> games_;
    std::map<std::string, Words> options_;
    std::set<std::string> read_;
};

}  // namespace rulewright::python
