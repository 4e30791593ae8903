#include "search/solution_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>

#include "grammar/text.hpp"

namespace rulewright {
namespace {

std::optional<std::string> text_field(const nlohmann::json& object, const std::string& key) {
    if (!object.contains(key) || object[key].is_null()) return std::nullopt;
    if (!object[key].is_string()) throw InputError(fmt::format("\"{}\" must be a string", key));
    return object[key].get<std::string>();
}

std::optional<StoredSolution> parse_solution(std::string_view line) {
    const auto object = nlohmann::json::parse(line, nullptr, false);
    if (!object.is_object()) throw InputError("expected a JSON object, as `solve --json` prints");
    if (object.contains("version") && object["version"] != solution_format_version) {
        throw InputError(fmt::format("this release reads solutions of format version {} only",
                                     solution_format_version));
    }
    if (!object.contains("level") || !object["level"].is_number_unsigned() ||
        object["level"] == 0 || object["level"] > std::numeric_limits<std::uint32_t>::max()) {
        throw InputError("\"level\" must be a whole number from 1");
    }
    const std::optional<std::string> status = text_field(object, "status");
    if (status == status_name(Status::Unsolvable) || status == status_name(Status::Unknown)) {
        return std::nullopt;
    }
    if (status && status != status_name(Status::Solved)) {
        throw InputError(fmt::format(
            R"("status" must be "solved", "unsolvable" or "unknown", not "{}")", *status));
    }
    const std::optional<std::string> moves = text_field(object, "moves");
    if (!moves) throw InputError("a solution needs its \"moves\"");
    return StoredSolution{make_id<LevelId>(object["level"].get<std::size_t>() - 1),
                          parse_moves(*moves), text_field(object, "seed"),
                          text_field(object, "game")};
}

}  // namespace

std::string_view status_name(Status status) {
    if (status == Status::Solved) return "solved";
    return status == Status::Unsolvable ? "unsolvable" : "unknown";
}

std::size_t pushes_in(std::string_view lurd) {
    return static_cast<std::size_t>(
        std::ranges::count_if(lurd, [](char letter) { return letter < 'a'; }));
}

nlohmann::ordered_json solution_json(const Solution& solution) {
    nlohmann::ordered_json line{{"level", level_number(solution.level)},
                                {"status", status_name(solution.status)}};
    if (solution.status == Status::Solved) {
        line["moves"] = format_moves(solution.moves);
        line["length"] = solution.moves.size();
        line["shortest"] = solution.shortest;
    }
    if (solution.lurd) {
        line["lurd"] = *solution.lurd;
        line["pushes"] = pushes_in(*solution.lurd);
        line["fewest_pushes"] = solution.fewest_pushes;
    }
    if (solution.limit) line["limit"] = limit_name(*solution.limit);
    if (solution.none_within) line["none_within"] = *solution.none_within;
    if (solution.seed) line["seed"] = *solution.seed;
    line["expanded"] = solution.expanded;
    line["states"] = solution.states;
    // Stored without a time, the same run gives the same file.
    if (solution.seconds > Seconds::zero()) line["seconds"] = solution.seconds.count();
    line["version"] = solution_format_version;
    return line;
}

std::string format_solutions(std::span<const Solution> solutions) {
    std::string text;
    for (const Solution& solution : solutions) {
        text +=
            solution_json(solution).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
        text += '\n';
    }
    return text;
}

std::vector<StoredSolution> parse_solutions(const Source& source) {
    std::vector<StoredSolution> solutions;
    int number = 0;
    for (const std::string_view line : split_lines(source.text)) {
        ++number;
        if (trim(line).empty()) continue;
        try {
            if (auto solution = parse_solution(line)) {
                solution->line = number;
                solutions.push_back(std::move(*solution));
            }
        } catch (const InputError& error) {
            source.fail({number, 1}, error.what());
        }
    }
    return solutions;
}

}  // namespace rulewright
