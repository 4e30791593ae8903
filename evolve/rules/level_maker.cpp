#include "evolve/rules/level_maker.hpp"

#include <algorithm>
#include <cmath>

#include "evolve/levels/constraints.hpp"
#include "evolve/levels/edits.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

constexpr int rooms_to_try = 20;

/// The glyphs of things that the new rules look for.
std::u32string pieces_named_by(const Mechanic& mechanic, const Studio& studio) {
    const Palette& palette = studio.palette();
    std::set<std::string> names;
    for (const syntax::Rule& rule : studio.new_rules(mechanic)) {
        for_each_term(rule,
                      [&](const syntax::Term& term) { names.insert(lower_case(term.name.text)); });
    }
    std::u32string glyphs;
    for (const Glyph glyph : palette.pieces()) {
        const ObjectId top =
            palette.objects(glyph).empty() ? ObjectId{} : palette.objects(glyph).back();
        if (names.erase(studio.game().info().objects[index(top)].name) > 0) {
            glyphs += palette.split(glyph).top;
        }
    }
    return glyphs;
}

Layout random_room(Stage stage, const std::u32string& wanted, const Studio& studio,
                   Random& random) {
    const Palette& palette = studio.palette();
    const int frame = palette.wall() == palette.floor() ? 0 : 2;
    const auto side = [&](double least) {
        return frame + static_cast<int>(least + stage.progress + 1.5 * random.unit());
    };
    const Size size{side(4.3), side(3.5)};
    const auto most = static_cast<std::size_t>(1.5 + 0.7 * stage.progress + random.unit());
    std::u32string pieces = pieces_of(random.pick(studio.layouts()), palette, most);
    // Games with many kinds of thing would fill a small room; some kinds are left out.
    constexpr std::size_t crowd = 8;
    while (pieces.size() > crowd) {
        const Glyph dropped = pieces[1 + random.below(pieces.size() - 1)];
        pieces.erase(std::remove(pieces.begin() + 1, pieces.end(), dropped), pieces.end());
    }
    for (const Glyph glyph : wanted) {
        if (pieces.find(glyph) == std::u32string::npos) pieces += glyph;
    }
    return scatter(size, pieces, palette, random);
}

/// Walls in the floor that no walk from the player could reach, whatever was moved out of the way.
Layout sealed(Layout layout, const Palette& palette) {
    std::vector<bool> reached(layout.glyphs.size());
    std::vector<Cell> open;
    for (std::size_t cell = 0; cell < reached.size(); ++cell) {
        if (palette.is_piece(layout.glyphs[cell])) open.push_back(make_id<Cell>(cell));
    }
    while (!open.empty()) {
        const Cell cell = open.back();
        open.pop_back();
        if (reached[index(cell)] || layout.glyphs[index(cell)] == palette.wall()) continue;
        reached[index(cell)] = true;
        for (const Direction direction : all_directions) {
            if (const auto next = layout.size.neighbour(cell, direction)) open.push_back(*next);
        }
    }
    for (std::size_t cell = 0; cell < reached.size(); ++cell) {
        if (!reached[cell]) layout.glyphs[cell] = palette.wall();
    }
    return crop(std::move(layout), palette);
}

class Climber {
public:
    Climber(Stage stage, Judge& judge, const Studio& studio)
        : stage_(stage), judge_(judge), studio_(studio) {}

    /// The best that is solved. Until one `passes`, it is only a lead.
    [[nodiscard]] const std::optional<DesignLevel>& best() const { return best_; }
    [[nodiscard]] bool passes() const { return passes_; }

    /// Moves there if that is no worse.
    void consider(const Layout& layout) {
        // Early levels are to be small, which also makes them quick to find.
        const double share = std::pow(0.3, 1 - stage_.progress);
        std::optional<DesignLevel> level =
            judge_.sketch(layout, share, passes_ ? height(*best_) : -HUGE_VAL);
        if (!level || score_of(level->scores, "use") == 0) return;
        const bool higher = !best_ || height(*level) >= height(*best_);
        if (passes_ && !higher) return;
        const bool passes = test(*level);
        if (passes || (higher && !passes_)) best_ = std::move(level);
        passes_ |= passes;
    }

    /// Moves there if the solution stays as long, and no easier to stumble on.
    void simplify_to(const Layout& layout) {
        if (layout == best_->layout) return;
        std::optional<DesignLevel> level = judge_.sketch(layout, 1, -HUGE_VAL);
        const double luck =
            std::max(score_of(best_->scores, "luck"), studio_.options().gates.random / 2);
        if (level && level->solution.size() == best_->solution.size() &&
            score_of(level->scores, "luck") <= luck && test(*level)) {
            best_ = std::move(level);
        }
    }

private:
    [[nodiscard]] bool test(const DesignLevel& level) {
        return judge_.needs_new_rules(level) && judge_.is_fair(level);
    }

    /// Fitness, less how far it is from passing the gates.
    [[nodiscard]] double height(const DesignLevel& level) const {
        const Gates& gates = studio_.options().gates;
        const double lacking =
            std::max(0.0, gates.moves - static_cast<double>(level.solution.size()));
        const double luck =
            gates.random < 1 ? std::log2(1 + score_of(level.scores, "luck") / (gates.random + 0.01))
                             : 0;
        return level.fitness - stage_.cost_of_length(level, gates) - lacking - 2 * luck;
    }

    Stage stage_;
    Judge& judge_;
    const Studio& studio_;
    std::optional<DesignLevel> best_;
    bool passes_ = false;
};

/// A level with few states may also gain a row or a column.
Layout next_step(const DesignLevel& level, const Palette& palette, Random& random) {
    constexpr double few_states = 150;
    constexpr int longest_side = 10;
    Size size = level.layout.size;
    int& side = random.chance(0.5) ? size.width : size.height;
    if (score_of(level.scores, "effort") < few_states && side < longest_side && random.chance(0.08))
        ++side;
    Layout child = mutate(resize(level.layout, size, palette, random), palette, random);
    return constrain(std::move(child), level.layout, {}, palette, random).value_or(level.layout);
}

}  // namespace

double Stage::cost_of_length(const DesignLevel& level, const Gates& gates) const {
    constexpr double cost_of_twice_too_long = 8;
    const double fitting = std::max(gates.moves, 6.0) * 1.4 * std::pow(3.0, progress);
    const double excess = std::log2(static_cast<double>(level.solution.size()) / fitting);
    return cost_of_twice_too_long * std::max(0.0, excess);
}

std::optional<DesignLevel> make_level(const Climb& climb, Judge& judge, const Studio& studio,
                                      Random& random) {
    const Palette& palette = studio.palette();
    Climber climber(climb.stage, judge, studio);
    if (climb.from) climber.consider(*climb.from);
    const std::u32string wanted = pieces_named_by(judge.mechanic(), studio);
    const auto step_on = [&] {
        const Layout child = next_step(*climber.best(), palette, random);
        if (child != climber.best()->layout) climber.consider(child);
    };
    for (int tried = 0; tried < rooms_to_try && !climber.passes(); ++tried) {
        climber.consider(random_room(climb.stage, wanted, studio, random));
    }
    for (int tried = 0; tried < rooms_to_try && climber.best() && !climber.passes(); ++tried)
        step_on();
    if (!climber.passes()) return std::nullopt;

    // Small searches are cheap, and it is small levels that random play wins: they get longer.
    const auto is_lucky = [&] {
        return score_of(climber.best()->scores, "luck") > studio.options().gates.random;
    };
    for (std::size_t step = 0; step < (is_lucky() ? 3 : 1) * climb.steps; ++step) step_on();
    for (std::size_t cell = 0; cell < climber.best()->layout.glyphs.size(); ++cell) {
        Layout layout = climber.best()->layout;
        Glyph& glyph = layout.glyphs[cell];
        if (!palette.is_piece(glyph) || palette.has_player(glyph)) continue;
        glyph = palette.floor();
        climber.simplify_to(layout);
    }
    if (palette.wall() != palette.floor())
        climber.simplify_to(sealed(climber.best()->layout, palette));
    return judge.appraise(climber.best()->layout);
}

}  // namespace rulewright::evolve
