#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace rulewright {

/// A World's packed state. Missing words count as zero, so states that differ only in trailing
/// zeros are equal.
using State = std::span<const std::uint64_t>;
using OwnedState = std::vector<std::uint64_t>;

[[nodiscard]] inline bool same_state(State a, State b) {
    if (a.size() > b.size()) std::swap(a, b);
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < a.size(); ++i) difference |= a[i] ^ b[i];
    for (std::size_t i = a.size(); i < b.size(); ++i) difference |= b[i];
    return difference == 0;
}

/// States side by side, each padded with zeros to the width of the widest.
class StateBatch {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::size_t width() const { return width_; }
    [[nodiscard]] std::size_t bytes() const { return words_.capacity() * sizeof(std::uint64_t); }

    [[nodiscard]] State operator[](std::size_t row) const {
        return {words_.data() + row * width_, width_};
    }
    [[nodiscard]] std::span<std::uint64_t> row(std::size_t row) {
        return {words_.data() + row * width_, width_};
    }

    void clear() { size_ = 0; }

    /// The contents of added rows are undefined until the caller fills them.
    void resize(std::size_t rows) {
        if (words_.size() < rows * width_) words_.resize(rows * width_);
        size_ = rows;
    }

    /// Makes the rows at least this wide, keeping the states.
    void widen(std::size_t width) {
        if (width <= width_) return;
        std::vector<std::uint64_t> wider(size_ * width);
        for (std::size_t i = 0; i < size_; ++i) std::ranges::copy((*this)[i], &wider[i * width]);
        words_ = std::move(wider);
        width_ = width;
    }

    /// `state` must not be one of this batch's own rows.
    void push_back(State state) {
        widen(state.size());
        resize(size_ + 1);
        const std::span<std::uint64_t> last = row(size_ - 1);
        for (std::size_t i = 0; i < last.size(); ++i) last[i] = i < state.size() ? state[i] : 0;
    }

private:
    std::vector<std::uint64_t> words_;
    std::size_t size_ = 0;
    std::size_t width_ = 1;
};

}  // namespace rulewright
