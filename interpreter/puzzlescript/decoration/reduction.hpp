#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "interpreter/puzzlescript/decoration/kinds.hpp"
#include "interpreter/puzzlescript/decoration/on_trial.hpp"

namespace rulewright::puzzlescript::lanes {
class PlanCache;
}  // namespace rulewright::puzzlescript::lanes

/// Searching a game without its decoration.
///
/// A level is started on the whole game. From there a smaller program plays it, with one object for
/// each kind that matters and only the rules that those depend on (see `core.hpp`). Every move
/// then leads where it does in the whole game, decoration aside. Two things need more care.
///
/// - Every draw shifts the stream of chance. If one draw matters, all of them stay. But authors
///   also write `random` to have a rule apply once, where it makes no difference which match is
///   taken. The lane engine takes that on trial, and throws `DecorationMatters` if it makes one.
/// - Any change keeps `again` going, even one of decoration. So the rules that ask for `again`
///   stay, and the games can part only where one asks in a turn that changes nothing else. The lane
///   engine watches for that, and throws `DecorationMatters` unless further turns are sure to
///   change nothing and to end.
///
/// Nothing is taken on trial without `WorldOptions::reduce_on_trial`.
namespace rulewright::puzzlescript::decoration {

struct Reduction {
    std::shared_ptr<const Program> program;
    StandIns stand_ins;
    OnTrial on_trial;
    /// The memory that the program's rules take.
    std::size_t bytes = 0;
};

struct ReducedLevel {
    std::shared_ptr<const Program> program;
    Situation start;
    OnTrial on_trial;
    /// The rules that ran at the level's start drew, and have been left out as no longer needed.
    bool omits_rerolls = false;
    /// The memory that the rules take, those of the whole game included.
    std::size_t bytes = 0;
    /// It is shared by all the levels of the game.
    std::shared_ptr<lanes::PlanCache> plans;
};

/// Reduces the levels of one program. Levels with the same objects share the work. Thread-safe.
class Reducer {
public:
    explicit Reducer(std::shared_ptr<const Program> program);

    /// The level as it is, if the options ask for no reduction or none is sound. Throws
    /// `LimitReached`.
    [[nodiscard]] ReducedLevel reduce(const Situation& start, const WorldOptions& options,
                                      Budget& budget) const;

private:
    std::shared_ptr<const Program> program_;
    bool rules_restart_;
    std::size_t bytes_;
    std::shared_ptr<lanes::PlanCache> plans_;
    mutable std::mutex mutex_;
    /// By all that a reduction depends on. Null where there is nothing to leave out.
    mutable std::map<std::vector<std::uint8_t>, std::shared_ptr<const Reduction>> known_;
};

}  // namespace rulewright::puzzlescript::decoration
