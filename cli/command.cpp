#include "cli/command.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <filesystem>

#include "cli/console.hpp"
#include "cli/words.hpp"

namespace rulewright::cli {
namespace {

std::vector<std::string> values_of(const CLI::App& app, std::initializer_list<const char*> names) {
    std::vector<std::string> values;
    for (const char* name : names) {
        const CLI::Option* option = app.get_option_no_throw(name);
        if (option == nullptr) continue;
        for (const std::string& word : option->results()) values.push_back(unquoted(word));
    }
    return values;
}

void refuse_to_overwrite_input(const CLI::App& app, const std::string& output) {
    for (const std::string& input : values_of(app, {"GAME", "--levels"})) {
        std::error_code missing;
        if (!std::filesystem::equivalent(input, output, missing)) continue;
        throw InputError(fmt::format("{} is the input; name another file for the output", output));
    }
}

CLI::Option* add_reader(CLI::App& app, const std::string& name, const std::string& help,
                        Command::Reader read) {
    return app.add_option(
        name,
        [&app, name, read = std::move(read)](const CLI::results_t& words) {
            try {
                for (const std::string& word : words) {
                    const std::string value = unquoted(word);
                    if (name == "--out" || name == "--report")
                        refuse_to_overwrite_input(app, value);
                    read(value);
                }
            } catch (const InputError& error) {
                if (!error.diagnostics().front().file.empty()) throw;
                throw InputError(fmt::format("{}: {}", name, error.what()));
            }
            return true;
        },
        help);
}

Syntax syntax_of(const CLI::App& command) {
    using Takes = Syntax::Takes;
    Syntax syntax;
    for (const CLI::Option* option : command.get_options()) {
        const bool several = option->get_expected_max() > 1;
        if (option->get_positional()) {
            ++syntax.arguments;
            syntax.takes_more_arguments |= several;
        } else if (option->get_expected_min() > 0) {
            const Takes list = option->get_type_name() == "FILE" ? Takes::FileList : Takes::List;
            syntax.flags[option->get_name()] = several ? list : Takes::Value;
        }
    }
    return syntax;
}

/// Finds the command that the first words name, and arranges the others for it. Of an unknown
/// command, CLI11 would only say that one is needed.
std::vector<std::string> words_for_parser(CLI::App& root, std::vector<std::string> words) {
    CLI::App* app = &root;
    auto word = words.begin();
    for (; !app->get_subcommands(nullptr).empty(); app = app->get_subcommand(*word++)) {
        if (word == words.end()) {
            fmt::print(stderr, "{}", app->help());
            throw CLI::RuntimeError(static_cast<int>(Exit::BadInput));
        }
        if (word->starts_with('-')) return words;
        std::vector<std::string> names;
        for (const CLI::App* command : app->get_subcommands(nullptr)) {
            names.push_back(command->get_name());
        }
        if (std::ranges::find(names, *word) == names.end()) {
            throw InputError(fmt::format("{} has no command \"{}\", only {} (see --help){}",
                                         app->get_name(), *word, fmt::join(names, ", "),
                                         did_you_mean(*word, names)));
        }
    }
    const std::vector<std::string> arranged = arrange_words({word, words.end()}, syntax_of(*app));
    words.erase(word, words.end());
    words.insert(words.end(), arranged.begin(), arranged.end());
    return words;
}

/// `help solve` means `solve --help`.
std::vector<std::string> words_typed(int argc, char** argv) {
    std::vector<std::string> words(argv + 1, argv + argc);
    if (!words.empty() && words.front() == "help") {
        words.erase(words.begin());
        words.emplace_back("--help");
    }
    return words;
}

}  // namespace

Command Command::subcommand(const std::string& name, const std::string& summary) const {
    app_->require_subcommand(1);
    CLI::App* command = app_->add_subcommand(name, summary);
    command->require_subcommand(0, 0)->group("Commands")->footer("");
    return Command(*command);
}

void Command::examples(const std::vector<std::string>& lines) const {
    std::string footer = "Examples:";
    for (const std::string& line : lines) footer += "\n  " + line;
    app_->footer(footer);
}

void Command::flag(const std::string& name, bool& value, const std::string& help,
                   bool set_to) const {
    app_->add_flag_callback(name, [&value, set_to] { value = set_to; }, help)->trigger_on_parse();
}

void Command::option(const std::string& name, const std::string& placeholder,
                     const std::string& help, Reader read) const {
    add_reader(*app_, name, help, std::move(read))->type_name(placeholder)->take_last();
}

void Command::list(const std::string& name, const std::string& placeholder, const std::string& help,
                   Reader read) const {
    add_reader(*app_, name, help, std::move(read))
        ->type_name(placeholder)
        ->expected(1, -1)
        ->allow_extra_args()
        ->take_all();
}

void Command::argument(const std::string& name, const std::string& help, Reader read) const {
    add_reader(*app_, name, help, std::move(read))->required();
}

void Command::arguments(const std::string& name, const std::string& help, Reader read) const {
    list(name, "", help, std::move(read));
    require(name);
}

void Command::require(const std::string& name) const {
    app_->get_option(name)->required();
}

std::map<std::string, std::string> Command::given() const {
    std::map<std::string, std::string> given{{"the command", app_->get_name()}};
    for (const CLI::Option* option : app_->get_options()) {
        for (const std::string& word : option->results()) {
            std::string& text = given[option->get_name()];
            text += (text.empty() ? "" : " ") + unquoted(word);
        }
    }
    return given;
}

void Command::on_run(std::function<Exit()> run) const {
    app_->callback([run = std::move(run)] { throw CLI::RuntimeError(static_cast<int>(run())); });
}

Exit run_program(int argc, char** argv, const std::string& version,
                 const std::function<void(const Command&)>& define) {
    CLI::App app("Runs, solves, verifies and evolves grid games.", "rulewright");
    app.set_version_flag("--version", "rulewright " + version);
    try {
        define(Command(app));
        const std::vector<std::string> words = words_for_parser(app, words_typed(argc, argv));
        app.parse(std::vector(words.rbegin(), words.rend()));  // CLI11 takes them last first
        return Exit::Done;
    } catch (const CLI::RuntimeError& finished) {
        return static_cast<Exit>(finished.get_exit_code());
    } catch (const CLI::Success& shown) {
        return static_cast<Exit>(app.exit(shown));
    } catch (const CLI::ParseError& error) {
        report({{.message = fmt::format("{} (see --help)", error.what())}});
    } catch (const InputError& error) {
        report(error.diagnostics());
    } catch (const LimitReached& stop) {
        report({{.message = "stopped: " + describe_limit(stop.limit())}});
        return api::verdict_of(stop.limit());
    } catch (const std::bad_alloc&) {
        report({{.message = "stopped: out of memory"}});
        return Exit::Undecided;
    } catch (const std::exception& error) {
        report({{.message = error.what()}});
    }
    return Exit::BadInput;
}

}  // namespace rulewright::cli
