#pragma once

#include <map>
#include <string>

#include "api/files.hpp"
#include "python/job.hpp"

/// The calls that Python can start. Each fills in the API's options, makes the call, and puts its
/// result into a `Reply`. The functions in `python/rulewright/` document the options.
namespace rulewright::python {

using Calls = std::map<std::string, Job::Call>;

/// Opening games, and what they hold.
[[nodiscard]] Calls game_calls();
/// The commands that play, search or compare levels.
[[nodiscard]] Calls level_calls();
/// Evolving, generating and judging.
[[nodiscard]] Calls design_calls();

/// Reads what nearly every call has.
template <class Options>
void read_common(Arguments& arguments, const Job& job, Options& options) {
    options.limits = job.limits(arguments);
    if constexpr (requires { options.threads; }) arguments.read("threads", options.threads);
    if constexpr (requires { options.seed; }) arguments.read("seed", options.seed);
}

/// Sends Python the JSON of each result as it comes, if Python has a callback for it.
template <class Item>
void tell_of_each(Arguments& arguments, Job& job, std::function<void(const Item&)>& callback,
                  Json (*to_json)(const Item&)) {
    if (arguments.get<bool>("listen"))
        callback = [&job, to_json](const Item& item) { job.ask(to_json(item)); };
}

/// An option that names a file to write. It is checked before the work, and written after it.
class OutputFile {
public:
    OutputFile(Arguments& arguments, const std::string& name, OutputKind kind) : kind_(kind) {
        arguments.read(name, path_);
        if (path_) api::require_replaceable(*path_, kind_);
    }

    [[nodiscard]] bool is_wanted() const { return path_.has_value(); }

    void write(const std::string& bytes, api::CallResult& result) const {
        if (!path_ || bytes.empty()) return;
        if (const auto kept = api::save_output(*path_, kind_, bytes)) result.notes.push_back(*kept);
    }

private:
    std::optional<std::filesystem::path> path_;
    OutputKind kind_;
};

/// Makes a call that can write a report.
template <class Options, class Call>
auto call_with_report(Arguments& arguments, Options& options, Call call) {
    const OutputFile report(arguments, "report", OutputKind::Report);
    options.report = report.is_wanted();
    auto result = call();
    report.write(result.report, result);
    return result;
}

}  // namespace rulewright::python
