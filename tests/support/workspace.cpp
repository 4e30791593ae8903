#include "tests/support/workspace.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "grammar/source.hpp"
#include "grammar/text.hpp"

namespace rulewright::testing {

std::filesystem::path project_path(const std::string& relative) {
    return std::filesystem::path(RULEWRIGHT_ROOT) / relative;
}

std::filesystem::path binary_path() {
    return RULEWRIGHT_BINARY;
}

std::vector<nlohmann::json> Ran::json_lines() const {
    std::vector<nlohmann::json> lines;
    for (const std::string_view line : split_lines(out)) {
        lines.push_back(nlohmann::json::parse(line));
    }
    return lines;
}

Workspace::Workspace() {
    std::string name = std::filesystem::temp_directory_path() / "rulewright-test-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
    root_ = name;
    std::filesystem::create_directory_symlink(project_path("games"), root_ / "games");
}

Workspace::~Workspace() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
}

void Workspace::write(const std::string& name, const std::string& bytes) const {
    write_file(path(name), bytes);
}

std::string Workspace::read(const std::string& name) const {
    const std::ifstream file(path(name), std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + name);
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

Ran Workspace::run(const std::string& command) const {
    const std::string line =
        fmt::format("cd '{}' && PATH='{}':\"$PATH\" && {{ {}\n}} </dev/null >.out 2>.err",
                    root_.string(), binary_path().parent_path().string(), command);
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
}

}  // namespace rulewright::testing
