#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace rulewright {

/// `LoadOptions::settings`, by name; the last of a name counts. All of it throws `InputError`.
class Settings {
public:
    Settings(std::span<const std::string> given, const std::vector<std::string>& known);

    [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
    [[nodiscard]] std::optional<int> number(const std::string& name, int low, int high) const;
    /// Without the setting, the first choice.
    [[nodiscard]] std::string choice(const std::string& name,
                                     const std::vector<std::string>& choices) const;

private:
    std::map<std::string, std::string> values_;
};

}  // namespace rulewright
