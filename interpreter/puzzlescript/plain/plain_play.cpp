#include "interpreter/puzzlescript/plain/plain_play.hpp"

#include <array>
#include <utility>

namespace rulewright::puzzlescript {
namespace {

/// As a rule would put it: `target right crate`. The background goes without saying.
std::string cell_words(const Program& program, const Board& board, Cell cell) {
    constexpr std::array<std::string_view, motion_count> motion_words{"up ", "down ", "left ",
                                                                      "right ", "action "};
    std::string words;
    for (std::size_t object = 0; object < program.layer_of.size(); ++object) {
        const std::string& name = program.info.objects[object].name;
        const Motions motions = board.motions(cell, program.layer_of[object]);
        if (!board.has(cell, make_id<ObjectId>(object)) || (name == "background" && motions == 0)) {
            continue;
        }
        if (!words.empty()) words += ' ';
        for (std::size_t motion = 0; motion < motion_count; ++motion) {
            if ((motions >> motion & 1) != 0) words += motion_words[motion];
        }
        words += name;
    }
    return words;
}

void mark_differences(const CellSets<ObjectId>& before, const CellSets<ObjectId>& after,
                      std::vector<bool>& differs) {
    for (std::size_t position = 0; position < before.size(); ++position) {
        const auto object = make_id<ObjectId>(position);
        for (std::ptrdiff_t first = 0; std::cmp_less(first, differs.size()); first += 64) {
            std::uint64_t bits = before.window(object, first) ^ after.window(object, first);
            for (; bits != 0; bits &= bits - 1)
                differs[static_cast<std::size_t>(first + std::countr_zero(bits))] = true;
        }
    }
}

class PlainPlay final : public Play {
public:
    PlainPlay(std::shared_ptr<const Program> program, const Layout& layout, PlayOptions options)
        : engine_(std::move(program), layout, options.seed), options_(std::move(options)) {
        if (!options_.observer) return;
        if (options_.explain) last_told_ = engine_.situation().board;
        engine_.listen([this](Event event, bool in_probe) {
            if (!in_probe) pass_on(std::move(event));
        });
    }

    void start(Budget& budget) { engine_.start(budget); }

    bool step(Move move, Budget& budget) override {
        return engine_.play(move, budget) == Ending::Settled;
    }
    [[nodiscard]] Outcome outcome() const override {
        return engine_.won() ? Outcome::Won : Outcome::Running;
    }
    [[nodiscard]] Snapshot snapshot() const override {
        return engine_.situation().board.snapshot();
    }
    [[nodiscard]] bool offers(Move move) const override {
        const Switches& switches = engine_.program().switches;
        switch (move) {
            case Move::Action: return !switches.no_action;
            case Move::Wait: return switches.real_time;
            case Move::Undo: return !switches.no_undo;
            case Move::Restart: return !switches.no_restart;
            default: return true;
        }
    }

private:
    void pass_on(Event event) {
        if (event.kind != Event::Kind::Message && event.kind != Event::Kind::TurnEnd) {
            if (!options_.explain) return;
            event.changes = changes_since_last_told();
            if (event.kind == Event::Kind::Moved && event.changes.empty()) return;
        }
        options_.observer(event, *this);
    }

    std::vector<Event::Change> changes_since_last_told() {
        const Board& board = engine_.situation().board;
        std::vector<Event::Change> changes;
        std::vector<bool> differs(board.size().area());
        mark_differences(last_told_->holders(), board.holders(), differs);
        const auto mark = [&](Cell cell) { differs[index(cell)] = true; };
        for (std::size_t layer = 0; layer < board.movers().size(); ++layer) {
            board.movers().for_each(make_id<LayerId>(layer), mark);
            last_told_->movers().for_each(make_id<LayerId>(layer), mark);
        }
        for (std::size_t position = 0; position < differs.size(); ++position) {
            if (!differs[position]) continue;
            const auto cell = make_id<Cell>(position);
            Event::Change change{cell, cell_words(engine_.program(), *last_told_, cell),
                                 cell_words(engine_.program(), board, cell)};
            if (change.before != change.after) changes.push_back(std::move(change));
        }
        last_told_ = board;
        return changes;
    }

    PlainEngine engine_;
    PlayOptions options_;
    std::optional<Board> last_told_;
};

}  // namespace

std::unique_ptr<Play> make_plain_play(std::shared_ptr<const Program> program, const Layout& layout,
                                      const PlayOptions& options, Budget& budget) {
    auto play = std::make_unique<PlainPlay>(std::move(program), layout, options);
    play->start(budget);
    return play;
}

}  // namespace rulewright::puzzlescript
