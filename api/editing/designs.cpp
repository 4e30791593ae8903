#include "api/editing/designs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "api/checks.hpp"
#include "evolve/folder.hpp"
#include "evolve/records.hpp"
#include "search/solution_file.hpp"

namespace rulewright::api {
namespace {

std::optional<std::filesystem::path> design_file(const std::filesystem::path& folder,
                                                 std::size_t number) {
    for (const char* ending : {"txt", "xsb"}) {
        std::filesystem::path file = folder / fmt::format("{:02}.{}", number, ending);
        if (std::filesystem::is_regular_file(file)) return file;
    }
    return std::nullopt;
}

EvolvedGame open_design(const std::filesystem::path& file) {
    // The game that it came from may have needed leniency.
    EvolvedGame design{file, open_file(file, {.lenient = true})};
    const Game& game = *design.game.game;
    if (game.grid() == nullptr || game.level_count() == 0) throw InputError("it has no level");
    const auto solutions = std::filesystem::path(file).replace_extension(".solutions.jsonl");
    if (std::filesystem::is_regular_file(solutions)) {
        for (const StoredSolution& solution : parse_solutions(read_source(solutions))) {
            if (index(solution.level) < game.level_count()) design.levels.push_back(solution.level);
        }
    }
    if (design.levels.empty()) design.levels = LevelList().chosen(game);
    std::vector<std::string> names;
    for (const MechanicInfo& mechanic : game.anatomy().mechanics) names.push_back(mechanic.name);
    if (!names.empty()) design.summary = {fmt::format("Mechanics: {}.", fmt::join(names, ", "))};
    return design;
}

DesignFolder read_designs(const std::filesystem::path& path) {
    DesignFolder folder{path};
    for (std::size_t number = 1; const auto file = design_file(path, number); ++number) {
        try {
            folder.games.push_back(open_design(*file));
        } catch (const InputError& error) {
            folder.notes.push_back(fmt::format("{} is left out: {}", file->filename().string(),
                                               error.diagnostics().front().message));
        }
    }
    return folder;
}

std::vector<std::string> new_rules_in_words(const evolve::Result& result) {
    std::vector<std::string> sentences;
    for (const evolve::ExplainedRule& rule : result.rules) {
        if (rule.standing == evolve::Standing::Kept || rule.standing == evolve::Standing::Was)
            continue;
        sentences.push_back((rule.is_in_force() ? "" : "No longer: ") + rule.sentence);
    }
    return sentences;
}

DesignFolder run_designs(const OpenedGame& game, DesignKind kind, const EvolveRun& run) {
    const EvolveResult result = kind == DesignKind::Level   ? evolve_levels(game, {.run = run})
                                : kind == DesignKind::Pack  ? evolve_pack(game, {.run = run})
                                : kind == DesignKind::Twist ? evolve_rules(game, {.run = run})
                                                            : evolve_game(game, {.run = run});
    DesignFolder folder = read_designs(*run.out);
    folder.kind = kind;
    folder.origin = game;
    folder.seed = run.seed;
    if (result.verdict != Verdict::Interrupted)
        std::ranges::copy(result.notes, std::back_inserter(folder.notes));
    for (EvolvedGame& design : folder.games) {
        const auto& results = result.evolved.results;
        const auto found = std::ranges::find(results, design.file.string(), &evolve::Result::file);
        if (found == results.end()) continue;
        if (!new_rules_in_words(*found).empty()) design.summary = new_rules_in_words(*found);
        for (const evolve::ExplainedRule& rule : found->rules) {
            if (rule.is_in_force() && rule.standing != evolve::Standing::Kept)
                design.new_rules.push_back(rule.text);
        }
    }
    return folder;
}

}  // namespace

Choices<DesignKind> design_kind_choices() {
    return {{"levels", DesignKind::Level},
            {"pack", DesignKind::Pack},
            {"rules", DesignKind::Twist},
            {"game", DesignKind::Game}};
}

DesignFolder open_designs(const std::filesystem::path& folder) {
    const Source whole{folder.string(), ""};
    if (!std::filesystem::exists(folder / "01.solutions.jsonl"))
        whole.fail({}, "this folder holds no results of `evolve`; name a game's file instead");
    DesignFolder designs = read_designs(folder);
    if (designs.games.empty()) whole.fail({}, "none of the results in this folder can be opened");
    try {
        const auto checkpoint = evolve::decode_checkpoint(evolve::peek_at_checkpoint(folder));
        if (checkpoint.settings.contains("command"))
            designs.kind = parse_choice(checkpoint.settings.at("command"), design_kind_choices());
    } catch (const InputError&) {
        designs.kind = DesignKind::Twist;  // the paper's algorithm keeps no checkpoint
    }
    return designs;
}

DesignFolder evolve_designs(const OpenedGame& game, DesignKind kind, EvolveRun run) {
    const std::filesystem::path file = game.name;
    const std::string word = design_kind_choices().at(index(kind)).first;
    for (std::size_t number = 1; number == 1 || std::filesystem::exists(*run.out); ++number) {
        run.out = file.parent_path() / "evolved" /
                  fmt::format("{}-{}-{}", file.stem().string(), word, number);
        run.seed = std::to_string(number);
    }
    run.resume = false;
    run.keep_results.clear();
    run.drop_results.clear();
    return run_designs(game, kind, run);
}

DesignFolder breed_on(const DesignFolder& folder, EvolveRun run) {
    for (std::vector<std::size_t>* numbers : {&run.keep_results, &run.drop_results}) {
        for (const std::size_t number : *numbers)
            require_within("a result's number", number, {1, folder.games.size()});
    }
    if (!folder.origin) {
        if (run.keep_results.empty()) throw InputError("keep a result to breed on from");
        return evolve_designs(folder.games[run.keep_results.front() - 1].game, folder.kind, run);
    }
    // The run knows its results by their files' numbers, and some files may have been left out.
    for (std::vector<std::size_t>* numbers : {&run.keep_results, &run.drop_results}) {
        for (std::size_t& number : *numbers)
            number = std::stoul(folder.games[number - 1].file.stem().string());
    }
    run.out = folder.path;
    run.seed = folder.seed;
    run.resume = true;
    return run_designs(*folder.origin, folder.kind, run);
}

std::shared_ptr<const Draft> adopt_design(const Draft& draft, const EvolvedGame& design) {
    const auto files = design.game.usable().grid()->files(draft.path().stem().string());
    GameText text{files.front().text};
    for (const TextFile& file : std::span(files).subspan(1))
        text.level_files.push_back({file.name, file.text});
    return draft.with_text(std::move(text));
}

}  // namespace rulewright::api
