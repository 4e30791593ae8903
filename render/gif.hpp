#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <string>

#include "render/image.hpp"

struct st_gif;  // NOLINT(readability-identifier-naming)

namespace rulewright {

/// Encodes frames as they come, so that a long play never has to be held as pixels.
class GifWriter {
public:
    /// A frame's colours take 3 bytes a pixel and their numbers 1. cgif holds up to three frames,
    /// and needs more to compress one.
    static constexpr std::size_t bytes_a_pixel = 10;

    /// With more colours than a GIF can hold, the closest are merged.
    GifWriter(Size size, const std::vector<Colour>& colours);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    /// Throws `LimitReached`, though not in the middle of compressing a frame.
    void add(const Image& frame, std::chrono::milliseconds shown, Budget& budget);
    [[nodiscard]] std::string finish();

private:
    std::map<Colour, std::uint8_t> numbers_;
    std::string bytes_;
    std::unique_ptr<st_gif, int (*)(st_gif*)> gif_;
};

}  // namespace rulewright
