#pragma once

#include <functional>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "api/verdict.hpp"
#include "grammar/diagnostic.hpp"
#include "search/search.hpp"

namespace rulewright::api {

using Json = nlohmann::ordered_json;

/// What the result of every call has.
struct CallResult {
    Verdict verdict = Verdict::Done;
    /// What was wrong with the levels or games that were left out, or with a move.
    Diagnostics faults;
    /// Remarks and advice for the user, a line each.
    std::vector<std::string> notes;
    /// An HTML page, if the options asked for a report and there is anything to show.
    std::string report;
};

/// Told of each addition to `CallResult::faults`, in its place among the results.
using OnFault = std::function<void(const Diagnostics&)>;
/// Told, by any thread, the position of the job that begins, from 1, and how many there are.
using OnJob = std::function<void(std::size_t number, std::size_t count)>;

[[nodiscard]] Verdict verdict_of(Status status);
/// For work that the limit stopped.
[[nodiscard]] Verdict verdict_of(Limit limit);

}  // namespace rulewright::api
