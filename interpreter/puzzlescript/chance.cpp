#include "interpreter/puzzlescript/chance.hpp"

#include <algorithm>
#include <numeric>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

/// The seed as JavaScript holds it: UTF-16 units, high byte first, without a leading zero byte.
std::vector<std::uint8_t> key_bytes(const std::string& seed) {
    std::vector<std::uint8_t> bytes;
    const auto add_unit = [&](char32_t unit) {
        if (unit > 0xFF) bytes.push_back(static_cast<std::uint8_t>(unit >> 8));
        bytes.push_back(static_cast<std::uint8_t>(unit));
    };
    for (const char32_t letter : to_code_points(seed.empty() ? "0" : seed)) {
        if (letter > 0xFFFF) add_unit(0xD800 + ((letter - 0x10000) >> 10));
        add_unit(letter > 0xFFFF ? 0xDC00 + (letter & 0x3FF) : letter);
    }
    return bytes;
}

}  // namespace

std::size_t Chance::pick(std::uint64_t draw, std::size_t choices) {
    constexpr int bytes_per_draw = 7;
    if (fractions_.empty()) mix_seed();
    while (fractions_.size() <= draw) {
        std::uint64_t bits = 0;
        for (int i = 0; i < bytes_per_draw; ++i) bits = bits << 8 | next_byte();
        fractions_.push_back(static_cast<double>(bits) * 0x1p-56);
    }
    const auto choice = static_cast<std::size_t>(fractions_[draw] * static_cast<double>(choices));
    return std::min(choice, choices - 1);
}

void Chance::mix_seed() {
    const std::vector<std::uint8_t> key = key_bytes(seed_);
    std::iota(box_.begin(), box_.end(), std::uint8_t{0});
    std::size_t other = 0;
    for (std::size_t i = 0; i < box_.size(); ++i) {
        other = (other + box_[i] + key[i % key.size()]) % box_.size();
        std::swap(box_[i], box_[other]);
    }
}

std::uint8_t Chance::next_byte() {
    j_ = static_cast<std::uint8_t>(j_ + box_[++i_]);
    std::swap(box_[i_], box_[j_]);
    return box_[static_cast<std::uint8_t>(box_[i_] + box_[j_])];
}

}  // namespace rulewright::puzzlescript
