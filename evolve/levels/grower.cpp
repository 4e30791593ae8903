#include "evolve/levels/grower.hpp"

#include <algorithm>

#include "evolve/levels/edits.hpp"
#include "evolve/levels/resize.hpp"
#include "evolve/levels/tidying.hpp"

namespace rulewright::evolve {
namespace {

/// A climb ends after this many candidates or this much work, whichever comes first. It spends up
/// to half of either on finding a level that needs its mechanics.
constexpr double steps_in_a_climb = 500;
constexpr double work_for_a_climb = 50'000'000;

class HillClimber {
public:
    HillClimber(const HillClimb& climb, Judge& judge, const LevelStyle& style,
                const Weights& weights, Job& job)
        : climb_(climb),
          judge_(judge),
          style_(style),
          palette_(style.palette()),
          weights_(weights),
          job_(job),
          random_(job.random),
          work_before_(judge.work()) {}

    std::optional<DesignLevel> grow() {
        const Layout start = climb_.from.value_or(without_numbers(climb_.model->layout));
        if (climb_.from) consider(start, start);
        while (spent() < 0.5 && !passes()) {
            // Start again from a fresh draft now and then, in case this board leads nowhere.
            best_&& random_.chance(0.8) ? step() : consider(draft(start), start);
        }
        if (!passes()) return std::nullopt;
        while (spent() < 1) step();

        std::vector<bool> may_be_idle = best_->touched;
        may_be_idle.flip();
        const auto is_same_puzzle = [&](const Layout& layout) {
            return judge_.can_replace(layout, best_->level, climb_.requirements);
        };
        const Layout plain = smooth_walls(
            remove_idle_pieces(best_->level.layout, may_be_idle, style_, {}, is_same_puzzle),
            style_, is_same_puzzle);
        // Judge the tidied level afresh: removing pieces can let random play win, and cropping can
        // change what happens at the edge.
        Judged<DesignLevel> judged = judge_.judge(crop(plain, palette_), climb_.requirements);
        if (std::holds_alternative<Gate>(judged) && crop(plain, palette_) != best_->level.layout)
            judged = judge_.judge(best_->level.layout, climb_.requirements);
        return counted(std::move(judged), job_.tally);
    }

private:
    [[nodiscard]] bool passes() const { return best_ && best_->unmet == 0; }

    [[nodiscard]] double spent() const {
        const auto work = static_cast<double>(judge_.work() - work_before_);
        return std::max(steps_ / steps_in_a_climb, work / work_for_a_climb) / climb_.effort;
    }

    /// The author's level numbers would be wrong in another game.
    [[nodiscard]] Layout without_numbers(Layout layout) const {
        const BoardReader& reader = palette_.reader();
        for (Glyph& glyph : layout.glyphs) {
            const Glyph plain = palette_.plain(glyph);
            if (reader.has_fixture(glyph) && !reader.has_fixture(plain) &&
                !palette_.is_piece(glyph))
                glyph = plain;
        }
        return layout;
    }

    /// What the climb maximises: the fitness, less penalties for not suiting the level's place in
    /// the game and for missing the gates.
    [[nodiscard]] double objective(const LevelScores& scores) const {
        const LevelRequirements& requirements = climb_.requirements;
        const double lacking = std::max(0.0, requirements.moves - scores.moves);
        const double excess_random_wins =
            std::log2(std::max(1.0, (2 * scores.random + 0.01) / (requirements.random + 0.01)));
        return scores.fitness(weights_) - climb_.place_in_game.cost_of_length(scores.moves) -
               4 * (lacking + excess_random_wins) -
               (1 - climb_.place_in_game.progress) * std::log2(1 + scores.states);
    }

    void consider(Layout child, const Layout& parent) {
        ++steps_;
        const Judged<Layout> finished = style_.finish(std::move(child), parent, {}, random_);
        const Layout* layout = std::get_if<Layout>(&finished);
        const auto is_there = [&](ObjectId kind) {
            return palette_.reader().count(*layout, kind) > 0;
        };
        if (layout == nullptr || (best_ && *layout == best_->level.layout) ||
            std::ranges::any_of(climb_.unwanted, is_there) ||
            (passes() && !style_.looks_promising(*layout, best_->scores.oddness, random_))) {
            steps_ -= 0.75;  // a board that was not searched counts as a quarter of a step
            return;
        }
        const auto is_no_worse = [&](std::size_t unmet, const LevelScores& scores) {
            // Until a level passes, accept any candidate that fails no more tests, whatever its
            // fitness.
            if (!best_ || unmet != best_->unmet || unmet > 0)
                return !best_ || unmet <= best_->unmet;
            return objective(scores) >= objective(best_->scores);
        };
        Judged<Assessment> judged = judge_.assess(*layout, climb_.requirements, is_no_worse);
        if (auto* assessment = std::get_if<Assessment>(&judged)) {
            assessment->failed_gate ? count_stopped(job_.tally, *assessment->failed_gate)
                                    : void(++job_.tally.solved);
            best_ = std::move(*assessment);
        } else if (std::get<Gate>(judged) != Gate::Fitness) {
            count_stopped(job_.tally, std::get<Gate>(judged));
        } else {
            passes() ? void(++job_.tally.solved) : count_stopped(job_.tally, *best_->failed_gate);
        }
    }

    /// A first candidate: the starting level with the new pieces added, and usually with some cells
    /// that its solution does not use walled up or cut out.
    [[nodiscard]] Layout draft(const Layout& start) {
        Layout layout = start;
        const std::vector<bool>& touched = climb_.model->touched;
        BoardEditor editor(layout, palette_, random_);
        for (const ObjectId kind : climb_.unwanted) {
            while (editor.take(kind)) {
            }
        }
        const double share = random_.unit() * random_.unit();
        for (std::size_t cell = 0; !climb_.from && cell < touched.size(); ++cell) {
            if (!touched[cell] && random_.chance(share)) editor.build_wall(make_id<Cell>(cell));
        }
        while (random_.chance(chance_of_another)) editor.apply(BoardEdit::TakePiece);
        do {
            editor.mutate(climb_.wanted);
        } while (random_.chance(chance_of_another));
        seal_pockets(layout, start, palette_);
        while (random_.chance(chance_of_another)) layout = stretch(layout, -1, palette_, random_);
        return layout;
    }

    /// A cell to wall up: one that the unwanted win uses, and if possible one that the intended
    /// solution does not.
    [[nodiscard]] std::optional<Cell> cell_to_block() {
        std::vector<Cell> cells;
        for (const bool spares_solution : {true, false}) {
            for (std::size_t cell = 0; cell < best_->bypass.size(); ++cell) {
                if (best_->bypass[cell] && !(spares_solution && best_->touched[cell]))
                    cells.push_back(make_id<Cell>(cell));
            }
            if (!cells.empty()) return random_.pick(cells);
        }
        return std::nullopt;
    }

    void step() {
        const Layout parent = best_->level.layout;
        if (random_.chance(0.15)) {
            const bool grows = random_.chance(climb_.place_in_game.progress / 2) &&
                               parent.size.area() < style_.anatomy().habits.largest.area();
            return consider(stretch(parent, grows ? 1 : -1, palette_, random_), parent);
        }
        Layout child = parent;
        BoardEditor editor(child, palette_, random_);
        const std::optional<Cell> cell = random_.chance(0.5) ? cell_to_block() : std::nullopt;
        if (!cell || !editor.build_wall(*cell))
            editor.mutate(passes() ? std::span<const ObjectId>() : climb_.wanted);
        consider(std::move(child), parent);
    }

    const HillClimb& climb_;
    Judge& judge_;
    const LevelStyle& style_;
    const Palette& palette_;
    const Weights& weights_;
    Job& job_;
    Random& random_;
    std::uint64_t work_before_;
    double steps_ = 0;
    std::optional<Assessment> best_;
};

}  // namespace

LevelRequirements PlaceInGame::relaxed(LevelRequirements requirements, const Gates& gates,
                                       const Gates& defaults) const {
    constexpr double moves_to_teach = 4;
    if (gates.firm) return requirements;
    const double strictness = std::min(1.0, 2 * progress);
    if (gates.moves == defaults.moves)
        requirements.moves =
            std::min(requirements.moves, std::lerp(moves_to_teach, requirements.moves, strictness));
    if (gates.random == defaults.random)
        requirements.random = std::pow(requirements.random, strictness);
    return requirements;
}

double PlaceInGame::cost_of_length(double moves) const {
    constexpr double cost_of_twice_too_long = 10;
    const double fitting = 8 * std::pow(6.0, progress);
    return cost_of_twice_too_long * std::max(0.0, std::log2(moves / fitting));
}

std::optional<DesignLevel> grow_level(const HillClimb& climb, Judge& judge, const LevelStyle& style,
                                      const Weights& weights, Job& job) {
    return HillClimber(climb, judge, style, weights, job).grow();
}

}  // namespace rulewright::evolve
