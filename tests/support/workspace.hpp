#pragma once

#include <filesystem>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

namespace rulewright::testing {

/// A path in the checkout, such as `games/crates.txt`.
std::filesystem::path project_path(const std::string& relative);

/// The built `rulewright`.
std::filesystem::path binary_path();

struct Ran {
    int exit = 0;
    std::string out;
    std::string err;

    [[nodiscard]] std::vector<nlohmann::json> json_lines() const;
};

/// A folder that lasts as long as the object, for tests of files and of the command line.
class Workspace {
public:
    Workspace();
    ~Workspace();
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;

    [[nodiscard]] std::filesystem::path path(const std::string& name) const { return root_ / name; }
    void write(const std::string& name, const std::string& bytes) const;
    [[nodiscard]] std::string read(const std::string& name) const;

    /// Runs a shell command here, with `rulewright` on the PATH and our games in `games/`.
    Ran run(const std::string& command) const;  // NOLINT(modernize-use-nodiscard)

private:
    std::filesystem::path root_;
};

}  // namespace rulewright::testing
