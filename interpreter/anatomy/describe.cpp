#include "interpreter/anatomy/describe.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <map>
#include <nlohmann/json.hpp>

namespace rulewright {
namespace {

std::vector<int> source_lines(const std::vector<RuleId>& rules, const GameInfo& info) {
    std::vector<int> lines;
    for (const RuleId rule : rules) {
        if (const int line = info.rules[index(rule)].line; line > 0) lines.push_back(line);
    }
    return lines;
}

/// "lines 3-5, 9".
std::string line_ranges(const std::vector<int>& lines) {
    std::vector<std::string> ranges;
    for (std::size_t first = 0, last = 0; first < lines.size(); first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] == lines[last] + 1) ++last;
        ranges.push_back(first == last ? std::to_string(lines[first])
                                       : fmt::format("{}-{}", lines[first], lines[last]));
    }
    if (lines.empty()) return "";
    return fmt::format("line{} {}", lines.size() > 1 ? "s" : "", fmt::join(ranges, ", "));
}

/// The objects that have the role, a list for each kind.
std::vector<std::vector<std::string>> kinds_in_role(const Anatomy& anatomy, Role role,
                                                    const GameInfo& info) {
    std::map<ObjectId, std::vector<std::string>> by_kind;
    for (std::size_t object = 0; object < anatomy.objects.size(); ++object) {
        const ObjectPart& part = anatomy.objects[object];
        if (part.role != role) continue;
        std::vector<std::string>& names = by_kind[part.kind];
        names.insert(index(part.kind) == object ? names.begin() : names.end(),
                     info.objects[object].name);
    }
    std::vector<std::vector<std::string>> kinds;
    for (auto& [kind, names] : by_kind) kinds.push_back(std::move(names));
    return kinds;
}

std::vector<std::string> habit_sentences(const Habits& habits, const GameInfo& info) {
    const auto name = [&](ObjectId kind) { return info.objects[index(kind)].name; };
    if (habits.largest.area() == 0) return {};
    std::vector<std::string> sentences{
        fmt::format("levels are {}, from {}x{} to {}x{}",
                    habits.closed_in ? "closed in" : "not all closed in", habits.smallest.width,
                    habits.smallest.height, habits.largest.width, habits.largest.height)};
    if (habits.no_inner_walls)
        sentences.emplace_back("rooms are plain rectangles, with pieces for obstacles");
    for (const auto& [kind, least, most, levels, everywhere] : habits.counts) {
        const std::string range =
            least == most ? std::to_string(most) : fmt::format("{} to {}", least, most);
        sentences.push_back(everywhere ? fmt::format("{}: {} in every level", name(kind), range)
                                       : fmt::format("{}: {} in a level, in {} of them", name(kind),
                                                     range, levels));
    }
    for (const auto& [one, other] : habits.equal_counts)
        sentences.push_back(fmt::format("as many of {} as of {}", name(one), name(other)));
    for (const ObjectId kind : habits.always_on_rim)
        sentences.push_back(name(kind) + " stands on the rim");
    for (const auto& [kind, other, side] : habits.neighbours) {
        constexpr std::array sides{"above it", "below it", "to its left", "to its right"};
        sentences.push_back(fmt::format("each {} has {} {}", name(kind), name(other),
                                        side ? sides[index(*side)] : "next to it"));
    }
    return sentences;
}

}  // namespace

std::vector<std::string> describe(const Anatomy& anatomy, const GameInfo& info) {
    std::vector<std::string> lines{anatomy.mechanics.empty() ? "mechanics: none" : "mechanics"};
    for (const MechanicInfo& mechanic : anatomy.mechanics) {
        const std::string where = line_ranges(source_lines(mechanic.rules, info));
        lines.push_back(fmt::format("  {:>2}  {}{}", lines.size(), mechanic.name,
                                    where.empty() ? "" : " (" + where + ')'));
    }
    if (!anatomy.decoration.empty())
        lines.push_back("decoration: " + line_ranges(source_lines(anatomy.decoration, info)));
    lines.emplace_back("roles");
    for (std::size_t role = 0; role < std::size(role_names); ++role) {
        std::vector<std::string> kinds;
        for (const auto& names : kinds_in_role(anatomy, make_id<Role>(role), info))
            kinds.push_back(fmt::format("{}", fmt::join(names, " = ")));
        if (!kinds.empty())
            lines.push_back(fmt::format("  {:11} {}", role_names[role], fmt::join(kinds, ", ")));
    }
    const std::vector<std::string> habits = habit_sentences(anatomy.habits, info);
    if (!habits.empty()) lines.emplace_back("habits");
    for (const std::string& habit : habits) lines.push_back("  " + habit);
    return lines;
}

nlohmann::ordered_json anatomy_json(const Anatomy& anatomy, const GameInfo& info) {
    using Json = nlohmann::ordered_json;
    Json mechanics = Json::array();
    for (const MechanicInfo& mechanic : anatomy.mechanics) {
        mechanics.push_back({{"id", mechanics.size() + 1},
                             {"name", mechanic.name},
                             {"lines", source_lines(mechanic.rules, info)}});
    }
    Json roles = Json::object();
    for (std::size_t role = 0; role < std::size(role_names); ++role)
        roles[std::string(role_names[role])] = kinds_in_role(anatomy, make_id<Role>(role), info);
    Json scenery = Json::array();
    for (const auto& names : kinds_in_role(anatomy, Role::Decoration, info))
        scenery.push_back(names.front());
    return {
        {"mechanics", mechanics},
        {"decoration", {{"lines", source_lines(anatomy.decoration, info)}, {"objects", scenery}}},
        {"roles", roles},
        {"habits", habit_sentences(anatomy.habits, info)}};
}

}  // namespace rulewright
