#include "api/editing/designs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "api/checks.hpp"
#include "api/run_origin.hpp"
#include "evolve/folder.hpp"
#include "evolve/records.hpp"
#include "evolve/script/recall.hpp"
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
    return design;
}

/// Nothing if it is missing or damaged. Resuming the run would report that.
std::optional<evolve::Checkpoint> checkpoint_in(const std::filesystem::path& folder) {
    try {
        return evolve::decode_checkpoint(evolve::peek_at_checkpoint(folder));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::string setting_in(const std::optional<evolve::Checkpoint>& checkpoint,
                       const std::string& name) {
    return checkpoint && checkpoint->settings.contains(name) ? checkpoint->settings.at(name) : "";
}

/// Tells what is new in each result of a folder.
class Summariser {
public:
    Summariser(const std::filesystem::path& folder,
               const std::optional<evolve::Checkpoint>& checkpoint)
        : recorded_(evolve::decode_rules_by_file(evolve::peek_at_rules(folder))) {
        if (!checkpoint) return;
        designs_ = checkpoint->results;
        for (const evolve::Archive& island : checkpoint->islands)
            std::ranges::copy(island.designs(), std::back_inserter(designs_));
    }

    void summarise(EvolvedGame& design) const {
        for (const evolve::ExplainedRule& rule : changed_rules(design)) {
            if (rule.is_in_force()) design.new_rules.push_back(rule.text);
            // One line says what a borrowed mechanic does better than a sentence for each rule.
            std::string line =
                rule.is_in_force() ? evolve::recall_introduction(rule, designs_) : "";
            if (line.empty() && !rule.sentence.empty())
                line = (rule.is_in_force() ? "" : "No longer: ") + rule.sentence;
            if (rule.text == "noaction") line = "The action key, X, now works.";
            if (!line.empty() && std::ranges::count(design.summary, line) == 0)
                design.summary.push_back(line);
        }
        if (!design.summary.empty()) return;
        std::vector<std::string> names;
        for (const MechanicInfo& mechanic : design.game.game->anatomy().mechanics)
            names.push_back(mechanic.name);
        if (!names.empty())
            design.summary = {fmt::format("Mechanics: {}.", fmt::join(names, ", "))};
    }

private:
    /// A result has no record if it has been edited, or if the first release wrote it.
    [[nodiscard]] std::vector<evolve::ExplainedRule> changed_rules(
        const EvolvedGame& design) const {
        const auto found = recorded_.find(evolve::fingerprint(design.game.input->source.text));
        if (found != recorded_.end()) return found->second;
        const auto* script = design.game.game->as_puzzlescript();
        if (script == nullptr) return {};
        return evolve::recall_new_rules(*script, designs_);
    }

    evolve::RulesByFile recorded_;
    std::vector<evolve::Design> designs_;
};

DesignFolder read_designs(const std::filesystem::path& path) {
    DesignFolder folder{path};
    const auto checkpoint = checkpoint_in(path);
    for (const auto& [word, kind] : design_kind_choices()) {
        if (word == setting_in(checkpoint, "command")) folder.kind = kind;
    }
    try {
        folder.resumes = checkpoint && read_origin(path);
    } catch (const InputError& error) {
        folder.notes.push_back(error.diagnostics().front().message);
    }
    const Summariser summariser(path, checkpoint);
    for (std::size_t number = 1; const auto file = design_file(path, number); ++number) {
        try {
            EvolvedGame design = open_design(*file);
            summariser.summarise(design);
            folder.games.push_back(std::move(design));
        } catch (const InputError& error) {
            folder.notes.push_back(fmt::format("{} is left out: {}", file->filename().string(),
                                               error.diagnostics().front().message));
        }
    }
    return folder;
}

DesignFolder designs_after(const EvolveResult& result, const std::filesystem::path& path) {
    DesignFolder folder = read_designs(path);
    std::ranges::copy(result.notes, std::back_inserter(folder.notes));
    // The last note says that the run was interrupted, which is how an editor ends one early.
    if (result.verdict == Verdict::Interrupted) folder.notes.pop_back();
    return folder;
}

std::filesystem::path folder_for(const OpenedGame& game, DesignKind kind, std::size_t number) {
    const std::filesystem::path file = game.name;
    return file.parent_path() / "evolved" /
           fmt::format("{}-{}-{}", file.stem().string(),
                       design_kind_choices().at(index(kind)).first, number);
}

bool is_made_from(const std::optional<evolve::Checkpoint>& checkpoint, const OpenedGame& game) {
    return game.game && game.game->grid() != nullptr &&
           setting_in(checkpoint, "game") == evolve::fingerprint(*game.game->grid());
}

/// Every seed finds much the same best twists. Each run has dropped what those before it gave, so
/// the latest knows them all. If it found nothing more, they may all come again.
std::vector<evolve::Design> designs_seen(const OpenedGame& game, DesignKind kind,
                                         std::size_t runs) {
    if (kind != DesignKind::Twist && kind != DesignKind::Game) return {};
    for (std::size_t number = runs; number > 0; --number) {
        std::optional<evolve::Checkpoint> earlier = checkpoint_in(folder_for(game, kind, number));
        if (!is_made_from(earlier, game)) continue;
        if (earlier->results.empty()) break;
        std::ranges::move(earlier->dropped, std::back_inserter(earlier->results));
        return earlier->results;
    }
    return {};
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
    return designs;
}

std::optional<DesignFolder> latest_designs(const OpenedGame& game) {
    std::optional<std::pair<std::filesystem::file_time_type, std::filesystem::path>> latest;
    std::error_code error;
    for (const auto& [word, kind] : design_kind_choices()) {
        for (std::size_t number = 1; std::filesystem::exists(folder_for(game, kind, number), error);
             ++number) {
            const std::filesystem::path path = folder_for(game, kind, number);
            const auto time = std::filesystem::last_write_time(path / "01.solutions.jsonl", error);
            if (!error && (!latest || time > latest->first)) latest = {time, path};
        }
    }
    if (!latest) return std::nullopt;
    DesignFolder folder = read_designs(latest->second);
    // Games that differ only in their files' endings have folders of the same name.
    const auto is_of_another_format = [&](const EvolvedGame& design) {
        return detect_format(design.game.input->source) != detect_format(game.input->source);
    };
    if (folder.games.empty() || !game.input || is_of_another_format(folder.games.front()))
        return std::nullopt;
    if (!is_made_from(checkpoint_in(folder.path), game))
        folder.notes.emplace_back("these were evolved from an earlier version of your game");
    return folder;
}

DesignFolder evolve_designs(const OpenedGame& game, DesignKind kind, EvolveRun run) {
    std::size_t number = 1;
    while (std::filesystem::exists(folder_for(game, kind, number))) ++number;
    run.out = folder_for(game, kind, number);
    run.seed = std::to_string(number);
    run.avoid = designs_seen(game, kind, number - 1);
    run.resume = false;
    run.keep_results.clear();
    run.drop_results.clear();
    const EvolveResult result = kind == DesignKind::Level   ? evolve_levels(game, {.run = run})
                                : kind == DesignKind::Pack  ? evolve_pack(game, {.run = run})
                                : kind == DesignKind::Twist ? evolve_rules(game, {.run = run})
                                                            : evolve_game(game, {.run = run});
    DesignFolder folder = designs_after(result, *run.out);
    if (!run.avoid.empty()) {
        folder.notes.emplace_back(
            "ideas that earlier runs gave for this game are left out; their folders are beside "
            "this one");
    }
    return folder;
}

DesignFolder breed_on(const DesignFolder& folder, EvolveRun run) {
    for (std::vector<std::size_t>* numbers : {&run.keep_results, &run.drop_results}) {
        for (const std::size_t number : *numbers)
            require_within("a result's number", number, {1, folder.games.size()});
    }
    if (!folder.resumes) {
        if (run.keep_results.empty()) throw InputError("keep a result to breed on from");
        return evolve_designs(folder.games[run.keep_results.front() - 1].game, folder.kind, run);
    }
    // The run knows its results by their files' numbers, and some files may have been left out.
    for (std::vector<std::size_t>* numbers : {&run.keep_results, &run.drop_results}) {
        for (std::size_t& number : *numbers)
            number = std::stoul(folder.games[number - 1].file.stem().string());
    }
    std::optional<RunOrigin> origin = read_origin(folder.path);
    if (!origin) throw InputError("the folder's origin.json has gone");
    return designs_after(resume_run(std::move(*origin), folder.path, run), folder.path);
}

std::shared_ptr<const Draft> adopt_design(const Draft& draft, const EvolvedGame& design) {
    const auto files = design.game.usable().grid()->files(draft.path().stem().string());
    GameText text{files.front().text};
    for (const TextFile& file : std::span(files).subspan(1))
        text.level_files.push_back({file.name, file.text});
    return draft.with_text(std::move(text));
}

}  // namespace rulewright::api
