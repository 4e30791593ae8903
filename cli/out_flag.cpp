#include "cli/out_flag.hpp"

#include <fmt/format.h>

#include "cli/console.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {

void OutFlag::add_to(const Command& command, OutputKind kind) {
    kind_ = kind;
    command.option("--out", "FILE", "Where to write it (default: standard output)",
                   [this](const std::string& path) {
                       path_ = path.empty() ? "-" : path;
                       if (path_ != "-") require_replaceable(path_, kind_);
                   });
}

void OutFlag::write(std::string_view text) const {
    if (path_ == "-") {
        print_line(text.substr(0, text.find_last_not_of('\n') + 1));
    } else {
        save_output(path_, kind_, text);
    }
}

void ReportFlag::add_to(const Command& command, const std::string& help) {
    command.option("--report", "FILE", help, [this](const std::string& path) {
        if (path.empty()) throw InputError("the file's name is empty");
        require_replaceable(path, OutputKind::Report);
        path_ = path;
    });
}

Limits ReportFlag::before_report(Limits run) const {
    constexpr double share_for_work = 0.9;
    if (given() && run.time) *run.time *= share_for_work;
    return run;
}

void ReportFlag::write(std::string_view page) const {
    save_output(path_, OutputKind::Report, page);
}

void save_output(const std::string& path, OutputKind kind, std::string_view bytes) {
    if (const auto backup = write_output(path, kind, bytes))
        note(printable(fmt::format("kept the earlier {} as {}", path, backup->string())));
}

}  // namespace rulewright::cli
