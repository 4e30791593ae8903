#pragma once

#include <functional>

#include "interpreter/puzzlescript/decoration/dependencies.hpp"
#include "interpreter/puzzlescript/decoration/kinds.hpp"

namespace rulewright::puzzlescript::decoration {

/// The part of a game that can change who wins: the fewest kinds of object, and the rules that
/// they depend on.
///
/// The two decide each other. A rule that turns the player's face does nothing as long as the
/// facings are one kind, and they are one kind as long as no needed rule tells them apart. So the
/// kinds start as few as can be, and are split until they suit every needed rule.
class Core {
public:
    /// Makes the distinctions that a needed rule makes.
    using Splitter = std::function<void(const Rule& rule, Kinds& kinds)>;

    /// `whole` is the outline of `start`. Throws `LimitReached`.
    Core(const lanes::Outline& whole, const Situation& start, Caution caution,
         const Splitter& split, lanes::SetupMeter& meter);
    Core(const Core&) = delete;
    Core& operator=(const Core&) = delete;

    [[nodiscard]] const Kinds& kinds() const { return kinds_; }
    /// The rules that could be needed, with kinds for objects. The other two are about this.
    [[nodiscard]] const Program& program() const { return program_; }
    [[nodiscard]] const lanes::Outline& outline() const { return outline_; }
    [[nodiscard]] const Dependencies& dependencies() const { return *dependencies_; }

private:
    void merge(const lanes::Outline& whole, const Dependencies& unmerged, bool keep_draws,
               lanes::SetupMeter& meter);

    Kinds kinds_;
    Program program_;
    /// The original of each rule of `program_`, in order.
    std::vector<const Rule*> originals_;
    lanes::Outline outline_;
    std::optional<Dependencies> dependencies_;
};

}  // namespace rulewright::puzzlescript::decoration
