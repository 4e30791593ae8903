#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "api/verdict.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace rulewright::cli {

using Exit = api::Verdict;

/// A command and its flags. CLI11 takes ten seconds to compile, so only `command.cpp` sees it.
class Command {
public:
    /// Takes a flag's text. An `InputError` from it is reported under the flag's name.
    using Reader = std::function<void(const std::string&)>;

    explicit Command(CLI::App& app) : app_(&app) {}

    [[nodiscard]] Command subcommand(const std::string& name, const std::string& summary) const;

    /// Lines for the end of `--help`, each a whole command.
    void examples(const std::vector<std::string>& lines) const;

    void flag(const std::string& name, bool& value, const std::string& help,
              bool set_to = true) const;
    /// `placeholder` stands for the value in `--help`, as in `--level N`.
    void option(const std::string& name, const std::string& placeholder, const std::string& help,
                Reader read) const;
    /// Takes several values, and may be given again. `read` is called for each. A list of files
    /// must have the placeholder `FILE`, which helps to tell it from a GAME that follows.
    void list(const std::string& name, const std::string& placeholder, const std::string& help,
              Reader read) const;
    /// A required word, in capitals such as `GAME`.
    void argument(const std::string& name, const std::string& help, Reader read) const;
    /// One word or more.
    void arguments(const std::string& name, const std::string& help, Reader read) const;
    void require(const std::string& name) const;

    void on_run(std::function<Exit()> run) const;

    /// Once the command line is parsed: the command's name, and each flag or argument that was
    /// given, with its text.
    [[nodiscard]] std::map<std::string, std::string> given() const;

    /// The parser itself, for writing the manual page from.
    [[nodiscard]] const CLI::App& app() const { return *app_; }

private:
    CLI::App* app_;
};

/// Parses the command line by what `define` sets up, runs the command and reports its errors.
[[nodiscard]] Exit run_program(int argc, char** argv, const std::string& version,
                               const std::function<void(const Command&)>& define);

}  // namespace rulewright::cli
