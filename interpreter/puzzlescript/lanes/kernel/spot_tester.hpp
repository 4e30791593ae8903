#pragma once

#include "interpreter/puzzlescript/lanes/kernel/planes.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Those of the lanes in which a condition holds at one spot.
inline Word test_spot(const Planes& planes, const Condition& condition, Spot spot, Word lanes) {
    const Word* const words = &planes[spot];
    for (const Offset offset : condition.need) lanes &= words[offset];
    for (const Offset offset : condition.deny) lanes &= ~words[offset];
    for (const Offsets& offsets : condition.any_of) {
        Word either{};
        for (const Offset offset : offsets) either |= words[offset];
        lanes &= either;
    }
    return lanes;
}

/// Tests one condition at many spots of a window, faster than `test_spot` would.
///
/// A test such as `no obstacle` names many planes, of which few are present at those spots, so the
/// others are dropped first. Then four spots are tested together, to share the cost of the loops.
class SpotTester {
public:
    static constexpr std::size_t group = 4;
    using Results = std::array<Word, group>;

    explicit SpotTester(const Planes& planes) : planes_(planes) {}

    /// `spots` is the window from `first`, and has passed the scan's filter.
    void prepare(const Condition& condition, const Window& spots, Spot first) {
        need_ = condition.need;
        std::size_t most = condition.deny.size() + 1;
        for (const Offsets& offsets : condition.any_of) most += offsets.size();
        terms_.reserve(most);
        list_ends_.reserve(condition.any_of.size());
        Offset* end = terms_.data();
        const auto add_present = [&](const Offsets& offsets) {
            for (const Offset offset : offsets) {
                *end = offset;
                end += any(planes_.presence(first + offset) & spots) ? 1 : 0;
            }
            return end;
        };
        deny_end_ = add_present(condition.deny);
        lists_ = 0;
        for (const Offsets& offsets : condition.any_of) list_ends_[lists_++] = add_present(offsets);
    }

    /// Tests `spots[0]` to `spots[3]`.
    [[gnu::always_inline]] void test(const Spot* spots, const Word& lanes, Results& results) const {
        std::array<const Word*, group> words{};
        each([&](std::size_t i) {
            words[i] = &planes_[spots[i]];
            results[i] = lanes;
        });
        for (const Offset offset : need_)
            each([&](std::size_t i) { results[i] &= words[i][offset]; });
        const Offset* term = terms_.data();
        for (; term != deny_end_; ++term)
            each([&](std::size_t i) { results[i] &= ~words[i][*term]; });
        for (std::size_t list = 0; list < lists_; ++list) {
            Results either;
            each([&](std::size_t i) { either[i] = Word{}; });
            for (; term != list_ends_[list]; ++term)
                each([&](std::size_t i) { either[i] |= words[i][*term]; });
            each([&](std::size_t i) { results[i] &= either[i]; });
        }
    }

    /// Calls `job(i)` for each member of a group. It is unrolled, so that results stay in
    /// registers.
    template <class Job>
    [[gnu::always_inline]] static void each(Job job) {
#pragma GCC unroll 4
        for (std::size_t i = 0; i < group; ++i) job(i);
    }

private:
    const Planes& planes_;
    std::span<const Offset> need_;
    /// What is left of `deny`, and then of each list of `any_of`.
    Buffer<Offset> terms_;
    const Offset* deny_end_ = nullptr;
    Buffer<const Offset*> list_ends_;
    std::size_t lists_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
