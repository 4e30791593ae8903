#include "review/findings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "interpreter/anatomy/board_reader.hpp"
#include "review/wording.hpp"

namespace rulewright {
namespace {

std::string mechanic_names(const Anatomy& anatomy, std::span<const MechanicId> mechanics,
                           std::string_view joint) {
    std::vector<std::string> names;
    for (const MechanicId id : mechanics) {
        const std::string name = '"' + anatomy[id].name + '"';
        if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
    return list_text(std::move(names), 4, joint);
}

/// Puts what was found in one level into words.
class FindingWriter {
public:
    FindingWriter(const GameReview& review, const LevelReview& level)
        : review_(review),
          info_(review.game->info()),
          level_(level),
          number_(level_number(level.solution.level)) {}

    std::vector<ReviewFinding> tell() {
        if (level_.solution.status == Status::Unsolvable) {
            const bool last = number_ > 1 && number_ == review_.game->level_count();
            say(FindingKind::Unsolvable,
                fmt::format("Level {} cannot be won{}.{}", number_,
                            level_.solution.seed ? " with this seed" : "",
                            last ? " It is the last, so it may be meant as an ending." : ""));
        }
        for (const Moves& moves : level_.authors.failing) {
            say(FindingKind::SolutionFails,
                fmt::format("Your solution of level {} does not win.", number_), moves);
        }
        if (level_.same_as) {
            say(FindingKind::Duplicate, fmt::format("Level {} is the same puzzle as level {}.",
                                                    number_, level_number(*level_.same_as)));
        }
        for (const Shortcut& shortcut : level_.shortcuts) tell_shortcut(shortcut);
        tell_idle_pieces();
        if (const auto& dead_end = level_.dead_end) {
            say(FindingKind::HiddenDeadEnd,
                fmt::format("In level {} a player can be stuck long before it shows. After these "
                            "moves there is no way to win, yet the solution's later steps go on "
                            "working for {} more moves.",
                            number_, dead_end->moves_after),
                dead_end->moves);
        }
        tell_key_moves();
        tell_ground();
        std::ranges::stable_sort(found_, {}, &ReviewFinding::kind);
        return std::move(found_);
    }

private:
    void say(FindingKind kind, std::string text, Moves moves = {},
             std::vector<MechanicId> mechanics = {}) {
        found_.push_back({kind,
                          std::move(text),
                          {level_.solution.level},
                          std::move(moves),
                          std::move(mechanics)});
    }

    /// Where there is no grid, there are no rows and columns to speak of.
    [[nodiscard]] std::string name_of(Piece piece) const {
        const GridGame* grid = review_.game->grid();
        if (grid == nullptr) return "the " + info_.objects[index(piece.kind)].name;
        return piece_text(info_, grid->layout(level_.solution.level).size, piece);
    }

    [[nodiscard]] std::string names_of(const std::vector<Piece>& pieces) const {
        if (pieces.size() == 1) return name_of(pieces.front());
        if (pieces.size() == 2) return name_of(pieces[0]) + " or " + name_of(pieces[1]);
        return fmt::format("{} or {} other pieces", name_of(pieces.front()), pieces.size() - 1);
    }

    void tell_shortcut(const Shortcut& shortcut) {
        const std::string length = moves_text(shortcut.moves.size());
        const std::size_t authors = level_.authors.best.value_or(Moves{}).size();
        const auto kind = [&](FindingKind own) {
            return shortcut.against_author ? FindingKind::AuthorBypassed : own;
        };
        switch (shortcut.kind) {
            case Shortcut::Kind::SkipsMechanics:
                say(kind(FindingKind::SkippedMechanic),
                    fmt::format(
                        "Level {} can be won in {} without {}{}.", number_, length,
                        mechanic_names(review_.anatomy, shortcut.mechanics, "or"),
                        shortcut.against_author ? ", unlike your solution" : unused_text(shortcut)),
                    shortcut.moves, shortcut.mechanics);
                break;
            case Shortcut::Kind::SkipsPieces:
                say(kind(FindingKind::SkippedPiece),
                    fmt::format("Level {} can be won in {} without touching {}{}.", number_, length,
                                names_of(shortcut.pieces),
                                shortcut.against_author ? ", unlike your solution" : ""),
                    shortcut.moves);
                break;
            case Shortcut::Kind::MuchShorter:
                say(FindingKind::AuthorBypassed,
                    fmt::format("Level {} can be won in {}, where your solution takes {}.", number_,
                                length, authors),
                    shortcut.moves);
                break;
            case Shortcut::Kind::Different:
                say(FindingKind::OtherSolution,
                    fmt::format("Level {} has a solution of {} that goes another way than yours.",
                                number_, length),
                    shortcut.moves);
        }
    }

    [[nodiscard]] std::string unused_text(const Shortcut& shortcut) const {
        std::set<std::string> names;
        for (const MechanicId id : shortcut.mechanics) {
            for (const ObjectId kind : level_.mechanics[index(id)].unused_kinds)
                names.insert(info_.objects[index(kind)].name);
        }
        return fmt::format(", which leaves every {} unused",
                           list_text({names.begin(), names.end()}));
    }

    /// Pieces outside the walls, or six or more of a kind, are taken for scenery. Their author
    /// knows that they do nothing, so they are not reported.
    void tell_idle_pieces() {
        constexpr std::size_t least_for_scenery = 6;
        if (level_.idle.pieces.empty()) return;
        const GridGame& grid = *review_.game->grid();
        const Layout layout = grid.layout(level_.solution.level);
        const BoardReader reader(grid, review_.anatomy.objects);
        const std::vector<bool> in_play = reader.play_area(layout);
        std::vector<Piece> pieces;
        for (const Cell cell : level_.idle.pieces) {
            if (in_play[index(cell)])
                pieces.push_back({reader.kinds(layout.glyphs[index(cell)]).back(), cell});
        }
        std::map<ObjectId, std::size_t> counts;
        for (const Piece piece : pieces) ++counts[piece.kind];
        std::erase_if(pieces, [&](Piece piece) { return counts[piece.kind] >= least_for_scenery; });
        if (pieces.empty()) return;
        const std::string which = pieces.size() == 1
                                      ? "an idle piece,"
                                      : fmt::format("{} idle pieces, such as", pieces.size());
        say(FindingKind::IdlePiece, fmt::format("Level {} has {} {}. The solution never touches "
                                                "it, and taking it out opens no shorter way.",
                                                number_, which, name_of(pieces.front())));
    }

    void tell_key_moves() {
        std::vector<std::string> steps;
        for (const KeyMove& key : level_.key_moves) {
            steps.push_back(fmt::format("move {} ({})", key.step + 1, name_of(key.piece)));
        }
        if (steps.empty()) return;
        say(FindingKind::KeyMoves,
            fmt::format("Key moves, which every other solution makes too: {}.",
                        list_text(std::move(steps))),
            level_.solution.moves);
    }

    void tell_ground() {
        const auto cells = [](std::size_t count) {
            return fmt::format("{} cell{}", count, count == 1 ? "" : "s");
        };
        std::vector<std::string> edits;
        if (const std::size_t count = level_.idle.walls.size(); count > 0)
            edits.push_back(fmt::format("{} of wall could be floor", cells(count)));
        if (const std::size_t count = level_.idle.floor.size(); count > 0)
            edits.push_back(fmt::format("{} of floor could be wall", cells(count)));
        if (edits.empty()) return;
        say(FindingKind::IdleGround,
            fmt::format("{}, and the puzzle would stay as it is.", fmt::join(edits, ", or ")));
    }

    const GameReview& review_;
    const GameInfo& info_;
    const LevelReview& level_;
    std::size_t number_;
    std::vector<ReviewFinding> found_;
};

std::string other_levels_text(const GameReview& review, const ReviewFinding& finding) {
    const auto others = std::span(finding.levels).subspan(1);
    if (finding.kind != FindingKind::Duplicate) return levels_text(others);
    std::vector<std::string> copies;
    for (const LevelReview& level : review.levels) {
        if (!level.same_as || level.solution.level == finding.levels.front()) continue;
        copies.push_back(fmt::format("{} (as {})", level_number(level.solution.level),
                                     level_number(*level.same_as)));
    }
    return (others.size() == 1 ? "level " : "levels ") + list_text(std::move(copies), 8);
}

/// Only mechanics that some win can use count, since nobody expects a level to need its spikes.
/// Those that a shortcut has already named are left out too.
std::optional<ReviewFinding> never_needed(const GameReview& review,
                                          std::span<const ReviewFinding> told) {
    if (review.levels.size() < review.game->level_count()) return std::nullopt;
    ReviewFinding finding{FindingKind::NeverNeeded};
    for (std::size_t i = 0; i < review.anatomy.mechanics.size(); ++i) {
        const auto id = make_id<MechanicId>(i);
        const bool named = std::ranges::any_of(told, [&](const ReviewFinding& other) {
            return std::ranges::count(other.mechanics, id) > 0;
        });
        if (named || !review.levels_where(id, Need::Needed).empty() ||
            !review.levels_where(id, Need::Undecided).empty() ||
            review.levels_with_optional(id).empty())
            continue;
        finding.mechanics.push_back(id);
    }
    if (finding.mechanics.empty()) return std::nullopt;
    finding.text =
        fmt::format("No level needs {}.", mechanic_names(review.anatomy, finding.mechanics, "or"));
    return finding;
}

/// The level that is furthest above its neighbours in hardness. Unusually easy levels are not
/// reported, since that is how a new idea is introduced.
std::optional<ReviewFinding> early_peak(const GameReview& review) {
    constexpr std::size_t compared = 3;
    double widest = 1.5;
    std::optional<ReviewFinding> finding;
    for (std::size_t i = 0; i + compared < review.levels.size(); ++i) {
        const LevelReview& level = review.levels[i];
        if (!level.hardness) continue;
        // A level that was not solved is probably a hard one.
        const auto hardness = [&](const LevelReview& other) {
            return other.hardness.value_or(*level.hardness).value;
        };
        double next = 0;
        for (const LevelReview& other : std::span(review.levels).subspan(i + 1, compared))
            next = std::max(next, hardness(other));
        const double before = i > 0 ? hardness(review.levels[i - 1]) : 0;
        const double gap = level.hardness->value - std::max(next, before);
        if (gap <= widest) continue;
        widest = gap;
        finding = {FindingKind::OutOfOrder,
                   fmt::format("Level {} may come too early. Its hardness is {:.1f}, and that of "
                               "the next three is at most {:.1f}.",
                               level_number(level.solution.level), level.hardness->value, next),
                   {level.solution.level}};
    }
    return finding;
}

}  // namespace

std::string_view finding_name(FindingKind kind) {
    constexpr std::string_view names[] = {"unsolvable",    "solution-fails",   "author-bypassed",
                                          "duplicate",     "skipped-mechanic", "idle-piece",
                                          "skipped-piece", "never-needed",     "other-solution",
                                          "out-of-order",  "hidden-dead-end",  "key-moves",
                                          "idle-ground"};
    return names[index(kind)];
}

std::vector<ReviewFinding> level_findings(const GameReview& review, const LevelReview& level) {
    return FindingWriter(review, level).tell();
}

std::vector<ReviewFinding> findings_of(const GameReview& review) {
    std::vector<ReviewFinding> findings;
    for (const LevelReview& level : review.levels) {
        for (ReviewFinding& finding : level_findings(review, level)) {
            if (finding.kind >= FindingKind::KeyMoves) continue;
            const auto like = std::ranges::find_if(findings, [&](const ReviewFinding& other) {
                return other.kind == finding.kind && other.mechanics == finding.mechanics;
            });
            // Each way round an author's own solution is reported separately.
            if (like == findings.end() || finding.kind == FindingKind::AuthorBypassed) {
                findings.push_back(std::move(finding));
            } else if (like->levels.back() != level.solution.level) {
                like->levels.push_back(level.solution.level);
            }
        }
    }
    for (ReviewFinding& finding : findings) {
        if (finding.levels.size() == 1) continue;
        finding.text += fmt::format(" Likewise {}.", other_levels_text(review, finding));
    }
    if (auto finding = never_needed(review, findings)) findings.push_back(std::move(*finding));
    if (auto finding = early_peak(review)) findings.push_back(std::move(*finding));
    std::ranges::stable_sort(findings, {}, &ReviewFinding::kind);
    return findings;
}

std::string undecided_text(const GameReview& review) {
    std::vector<LevelId> unsolved;
    std::vector<LevelId> mechanics;
    std::vector<LevelId> pieces;
    for (const LevelReview& level : review.levels) {
        const LevelId id = level.solution.level;
        if (level.solution.status == Status::Unknown) {
            unsolved.push_back(id);
        } else if (!level.mechanics_that_are(Need::Undecided).empty()) {
            mechanics.push_back(id);
        }
        if (!level.idle.undecided.empty()) pieces.push_back(id);
    }
    std::vector<std::string> parts;
    if (!unsolved.empty()) parts.push_back("whether " + levels_text(unsolved) + " can be won");
    if (!mechanics.empty()) parts.push_back("some mechanics in " + levels_text(mechanics));
    if (!pieces.empty()) parts.push_back("idle pieces in " + levels_text(pieces));
    return parts.empty() ? ""
                         : fmt::format("Undecided within the limits: {}.", fmt::join(parts, "; "));
}

}  // namespace rulewright
