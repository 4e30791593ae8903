#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace rulewright::puzzlescript {

/// The official engine's random stream for a seed (RC4), read by position. A board's whole
/// random state is then the number of draws that it has made.
class Chance {
public:
    explicit Chance(std::string seed) : seed_(std::move(seed)) {}

    /// Which of `choices` the draw with this number picks.
    [[nodiscard]] std::size_t pick(std::uint64_t draw, std::size_t choices);

private:
    void mix_seed();
    std::uint8_t next_byte();

    std::string seed_;
    std::array<std::uint8_t, 256> box_{};
    std::uint8_t i_ = 0;
    std::uint8_t j_ = 0;
    std::vector<double> fractions_;
};

}  // namespace rulewright::puzzlescript
