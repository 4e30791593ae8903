#pragma once

#include <cstdint>
#include <iterator>
#include <string_view>
#include <utility>

namespace rulewright {

/// Chance for searches, generators and evolution (SplitMix64). The standard distributions differ
/// between libraries; this gives the same numbers everywhere, and its whole state is one word.
class Random {
public:
    explicit Random(std::uint64_t state) : state_(state) {}
    explicit Random(std::string_view seed) {
        for (const char letter : seed) state_ = next() ^ static_cast<unsigned char>(letter);
    }

    [[nodiscard]] std::uint64_t state() const { return state_; }

    /// An independent stream for one of many parallel jobs. This one does not advance.
    [[nodiscard]] Random stream(std::uint64_t job) const {
        return Random(Random(state_ ^ Random(job).next()).next());
    }

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    /// `count` must be above zero.
    std::size_t below(std::size_t count) { return next() % count; }
    /// Both ends included.
    int between(int low, int high) {
        return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
    }
    /// From 0 up to but not including 1.
    double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return unit() < probability; }

    template <class Items>
    decltype(auto) pick(Items& items) {
        return items[below(std::size(items))];
    }

    template <class Items>
    void shuffle(Items& items) {
        for (std::size_t left = std::size(items); left > 1; --left) {
            std::swap(items[left - 1], items[below(left)]);
        }
    }

private:
    std::uint64_t state_ = 0;
};

}  // namespace rulewright
