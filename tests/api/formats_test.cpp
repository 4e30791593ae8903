#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "api/api.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

using Row = std::vector<std::string>;

Row split_at(std::string_view text, char mark) {
    Row parts;
    std::istringstream stream{std::string(text)};
    for (std::string part; std::getline(stream, part, mark);) parts.emplace_back(trim(part));
    return parts;
}

/// The manual's table: the heading, then for each command its name, its answers and its refusals.
std::vector<Row> table_of_formats() {
    std::string page = read_source(project_path("docs/commands.md")).text;
    page.erase(0, page.find("## Which command takes which format"));
    page.resize(std::min(page.size(), page.find("\n## ")));
    std::erase(page, '`');
    std::vector<Row> rows;
    for (const std::string_view line : split_lines(page)) {
        if (line.starts_with("| ")) rows.push_back(split_at(line.substr(1), '|'));
    }
    return rows;
}

std::set<std::string> commands_that_take_a_game() {
    const std::string manual = Workspace().run("rulewright manual").out;
    std::set<std::string> commands;
    for (std::string_view line : split_lines(manual)) {
        if (!line.starts_with(".SS")) continue;
        line.remove_prefix(line.find("rulewright ") + std::string_view("rulewright ").size());
        const std::size_t end = std::min(line.find(" GAME"), line.find(" OLD"));
        if (end != std::string_view::npos) commands.emplace(line.substr(0, end));
    }
    return commands;
}

std::string sample_of(const std::string& format) {
    const std::map<std::string, std::string> samples{{"puzzlescript", "games/crates.txt"},
                                                     {"vgdl", "games/vgdl/holes.txt"},
                                                     {"sokoban", "games/warehouse.xsb"},
                                                     {"dungeon", "games/dungeons/crypt.xml"},
                                                     {"platformer", "games/platformer/meadow.txt"}};
    return samples.at(format);
}

/// Little work, which a test can afford for every format.
std::string flags_for(const std::string& command, const std::string& game) {
    if (command.starts_with("evolve"))
        return "--level 1 --generations 1 --islands 1 --population 1 --max-states 500 --out out";
    if (command.starts_with("export")) return "";
    const std::string small = "--level 1 --max-states 20000";
    const std::map<std::string, std::string> flags{{"check", "--anatomy"},
                                                   {"run", "--trace"},
                                                   {"solve", small},
                                                   {"replay", "moves.jsonl"},
                                                   {"verify", small},
                                                   {"measure", small},
                                                   {"review", small},
                                                   {"diff", game + ' ' + small},
                                                   {"render", "--out level.png"}};
    return flags.at(command);
}

/// `play` needs a terminal, so this uses the calls under it.
void check_hints_win(const std::string& path) {
    const api::OpenedGame game = api::open_file(project_path(path));
    api::Attempt attempt(game.game, LevelId{});
    for (const Move move : api::hint(*game.game, LevelId{}, {}, {.threads = 1}).moves)
        attempt.step(move);
    CHECK(attempt.outcome() == Outcome::Won);
    attempt.step(Move::Undo);
    CHECK(attempt.outcome() == Outcome::Running);
}

/// `studio` needs a browser, so the same goes for it.
void check_draft_is_judged(const std::string& path) {
    const api::Draft draft(project_path(path), {read_source(project_path(path)).text});
    CHECK(api::solve_soon(draft, LevelId{}).status == Status::Solved);
}

void check_command(const std::string& command, const std::string& game, bool takes_it,
                   const std::string& refusals) {
    const Workspace here;
    if (command == "replay")
        here.run(fmt::format("rulewright solve {} --level 1 --json >moves.jsonl", game));
    const Ran ran =
        here.run(fmt::format("rulewright {} {} {}", command, game, flags_for(command, game)));
    INFO(ran.err);
    if (takes_it) {
        CHECK((ran.exit == 0 || ran.exit == 1 || ran.exit == 3));
        CHECK_FALSE(ran.out.empty());
        return;
    }
    CHECK(ran.exit == 2);
    // The reasons stand in quotes, so they are every second part.
    const Row parts = split_at(refusals, '"');
    bool is_stated = false;
    for (std::size_t i = 1; i < parts.size(); i += 2)
        is_stated |= ran.err.find(parts[i]) != std::string::npos;
    CHECK(is_stated);
}

}  // namespace

TEST_CASE("every command on every format gives a result, or the refusal that the manual states") {
    const std::vector<Row> table = table_of_formats();
    const Row formats = api::names_in(api::format_choices());
    REQUIRE(Row(table.front().begin() + 1, table.front().end() - 1) == formats);
    std::set<std::string> listed;
    for (const Row& row : std::span(table).subspan(1)) {
        listed.insert(row.front());
        for (std::size_t format = 0; format < formats.size(); ++format) {
            INFO(row.front() << " on " << formats[format]);
            const bool takes_it = row.at(format + 1) == "yes";
            if (row.front() == "play") {
                CHECK(takes_it);
                check_hints_win(sample_of(formats[format]));
            } else if (row.front() == "studio") {
                CHECK(takes_it);
                check_draft_is_judged(sample_of(formats[format]));
            } else {
                check_command(row.front(), sample_of(formats[format]), takes_it, row.back());
            }
        }
    }
    CHECK(listed == commands_that_take_a_game());
}

TEST_CASE("each format is recognised as the one that is registered under its name") {
    const api::Choices<Format> formats = api::format_choices();
    for (const auto& [name, format] : formats)
        CHECK(detect_format(read_source(project_path(sample_of(name)))) == format);
    CHECK(api::parse_choice("puzzlescript", formats) == Format::PuzzleScript);
    CHECK(api::parse_choice("vgdl", formats) == Format::Vgdl);
    CHECK(api::parse_choice("sokoban", formats) == Format::Sokoban);
    CHECK(api::parse_choice("dungeon", formats) == Format::Dungeon);
    CHECK(api::parse_choice("platformer", formats) == Format::Platformer);
}

}  // namespace rulewright::testing
