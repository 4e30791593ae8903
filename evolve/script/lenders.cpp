#include "evolve/script/lenders.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "evolve/script/changes.hpp"
#include "interpreter/load.hpp"

namespace rulewright::evolve {
namespace {

namespace fs = std::filesystem;

/// Finds `games/mechanics`. It looks first for a checkout above the program or test, then beside an
/// installed program, and then in the usual system folders.
std::optional<fs::path> own_stock() {
    std::error_code unknown;
    const fs::path program = fs::read_symlink("/proc/self/exe", unknown).parent_path();
    for (const fs::path& root :
         {program / "..", program / "../..", program / "../share/rulewright",
          fs::path("/usr/local/share/rulewright"), fs::path("/usr/share/rulewright")}) {
        if (fs::is_directory(root / "games/mechanics", unknown)) return root / "games/mechanics";
    }
    return std::nullopt;
}

const puzzlescript::PuzzleScriptGame* script_to_lend(const Game& game) {
    if (game.as_puzzlescript() == nullptr)
        throw InputError("mechanics can be borrowed only from PuzzleScript games");
    return game.as_puzzlescript();
}

/// A pit that a mechanic creates plays like a wall, so the anatomy merges the two. Make it a kind
/// of its own, so that it is imported with its own sprite.
void separate_created_walls(Lender& lender) {
    for (const MechanicInfo& mechanic : lender.anatomy.mechanics) {
        for (const RuleId rule : mechanic.rules) {
            for (const Mention& made : mentions_in(lender.rules[index(rule)].right)) {
                const auto& objects = lender.dictionary[made.term.name.text].objects;
                if (objects.size() != 1) continue;
                ObjectPart& part = lender.anatomy.objects[index(objects.front())];
                if (part.role == Role::Wall && part.kind != objects.front())
                    part = {.kind = objects.front(), .blocks = true};
            }
        }
    }
}

}  // namespace

Lender::Lender(std::shared_ptr<const Game> loaded, bool from_stock)
    : game(std::move(loaded)),
      script(script_to_lend(*game)),
      tree(script->tree()),
      anatomy(script->anatomy()),
      dictionary(tree, script->program()),
      rules(rules_of({tree.rules})),
      is_stock(from_stock),
      player(anatomy[script->program().player.objects.front()].kind) {
    const BoardReader reader(*script, anatomy.objects);
    std::map<ObjectId, std::size_t> players;
    for (const Layout& layout : layouts_of(*script)) {
        for (const Glyph glyph : layout.glyphs) {
            for (const ObjectId kind : reader.kinds(glyph)) {
                placed.insert(kind);
                if (anatomy[kind].role == Role::Player && ++players[kind] > players[player])
                    player = kind;
            }
        }
    }
    separate_created_walls(*this);
    for (std::size_t position = 0; position < anatomy.mechanics.size() && !crate; ++position) {
        const MechanicInfo& mechanic = anatomy.mechanics[position];
        const syntax::Rule& rule = rules[index(mechanic.acting_rules.front())];
        const std::vector<Change> changes = changes_of(rule, {.players = {"player"}});
        const std::vector<Mention> mentions = mentions_in(rule.left);
        if (mechanic.kinds.empty() || changes.size() != 1 ||
            changes.front().effect != Effect::Push || mentions.size() != 2 ||
            rule.left.front().size() != 2 ||
            mentions.front().term.modifier == syntax::Modifier::Action)
            continue;
        const auto pushed = std::ranges::find_if(mechanic.kinds, [&](ObjectId kind) {
            return anatomy[kind].moves && placed.contains(kind);
        });
        if (pushed == mechanic.kinds.end()) continue;
        crate = *pushed;
        if (mechanic.rules.size() == 1 && mechanic.kinds.size() == 1)
            pushing = make_id<MechanicId>(position);
    }
}

std::vector<Lender> lenders_for(const RuleOptions& options) {
    std::vector<Lender> lenders;
    for (const std::shared_ptr<const Game>& game : options.borrow)
        lenders.emplace_back(game, false);
    const std::optional<fs::path> stock = options.stock ? options.stock : own_stock();
    if (!lenders.empty() || !stock || stock->empty()) return lenders;

    std::error_code error;
    std::vector<fs::path> files(fs::directory_iterator(*stock, error), {});
    if (error)
        throw InputError(
            fmt::format("cannot read the stock in {}: {}", stock->string(), error.message()));
    std::ranges::sort(files);
    for (const fs::path& file : files) {
        if (file.extension() == ".txt") lenders.emplace_back(load_game(file), true);
    }
    return lenders;
}

}  // namespace rulewright::evolve
