#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "api/game.hpp"
#include "api/result.hpp"

namespace rulewright::python {

using api::Json;

/// What a call hands to Python, which makes typed results of it.
struct Reply {
    /// An object with `lines`, `verdict`, `faults` and `notes`, and any keys of the call's own.
    /// `extras`, if there are any, adds to each line what the command's JSON does not have.
    Json json = Json::object();
    std::vector<api::OpenedGame> games;
    /// Pictures, planes and texts.
    std::vector<std::string> blobs;
};

[[nodiscard]] Reply reply_with(const api::CallResult& result, const std::vector<Json>& lines = {});

/// The keys of `check`, and the line that each diagnostic quotes.
[[nodiscard]] Json diagnostics_json(const Diagnostics& diagnostics);

/// Bytes that are not UTF-8 are replaced.
[[nodiscard]] std::string json_text(const Json& json);

}  // namespace rulewright::python
