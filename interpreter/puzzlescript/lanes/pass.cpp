#include "interpreter/puzzlescript/lanes/pass.hpp"

#include <algorithm>

namespace rulewright::puzzlescript::lanes {

void LaneTable::reset(std::size_t lanes, std::size_t used) {
    for (const std::uint32_t column : written_) {
        std::fill_n(&items_[column * stride_], used_, 0);
        is_written_[column] = 0;
    }
    written_.clear();
    used_ = used;
    // One more cache line keeps a lane's items out of each other's way in the cache.
    constexpr std::size_t cache_line = 64 / sizeof(Element);
    if (stride_ == lanes + cache_line) return;
    stride_ = lanes + cache_line;
    columns_ = std::min(items_.size() / stride_, is_written_.size());
}

void LaneTable::grow(std::size_t columns) {
    if (columns * stride_ > items_.size()) {
        Pages<Element> larger((columns + columns / 2) * stride_);
        std::copy_n(items_.data(), columns_ * stride_, larger.data());
        items_ = std::move(larger);
    }
    columns_ = columns;
    is_written_.resize(std::max(is_written_.size(), columns));
}

void LaneTable::note_written(std::size_t column) {
    is_written_[column] = 1;
    written_.push_back(static_cast<std::uint32_t>(column));
}

}  // namespace rulewright::puzzlescript::lanes
