#include "python/arguments.hpp"

namespace rulewright::python {

void Arguments::each(const std::string& name, const std::function<void(const std::string&)>& take) {
    read_.insert(name);
    const auto given = options_.find(name);
    if (given == options_.end()) return;
    try {
        for (const std::string& word : given->second) take(word);
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.diagnostics().at(0).message);
    }
}

void Arguments::once(const std::string& name, const std::function<void(const std::string&)>& take) {
    const auto given = options_.find(name);
    if (given != options_.end() && given->second.size() != 1)
        throw InputError(name + ": expected one value, not a list");
    each(name, take);
}

void Arguments::read_levels(api::LevelList& levels) {
    const auto given = options_.find("level");
    if (given != options_.end() && given->second.empty())
        throw InputError("level: the list is empty");
    std::string joined;
    each("level", [&](const std::string& word) { joined += (joined.empty() ? "" : ",") + word; });
    if (given == options_.end()) return;
    given->second = {joined};
    once("level", [&](const std::string& word) { levels = api::LevelList::parse(word); });
}

std::vector<Source> Arguments::sources(const std::string& name) {
    Words texts;
    Words names;
    read_list(name, texts);
    read_list(name + "_name", names);
    std::vector<Source> found;
    for (std::size_t i = 0; i < texts.size(); ++i) found.push_back({names.at(i), texts[i]});
    return found;
}

LoadOptions Arguments::load_options() {
    LoadOptions options{.levels = sources("levels")};
    read("format", options.format, api::format_choices());
    read("lenient", options.lenient);
    read_list("settings", options.settings);
    return options;
}

void Arguments::require_all_read() const {
    for (const auto& option : options_) {
        if (!read_.contains(option.first)) throw std::logic_error("unknown option " + option.first);
    }
}

void Arguments::parse(const std::string& word, std::filesystem::path& value) {
    if (word.empty() || word.find('\0') != std::string::npos)
        throw InputError("a path cannot be empty or hold a zero byte");
    value = word;
}

void Arguments::parse(const std::string& word, bool& value) {
    value = api::parse_choice(word, {"false", "true", "0", "1"}) % 2 == 1;
}

void Arguments::parse(const std::string& word, double& value) {
    constexpr double largest = 1e18;
    value = api::parse_number(word, -largest, largest);
}

void Arguments::parse(const std::string& word, Seconds& value) {
    value = api::parse_duration(word);
}

}  // namespace rulewright::python
