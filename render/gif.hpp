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
    /// With more colours than a GIF can hold, the closest are merged.
    GifWriter(Size size, const std::vector<Colour>& colours);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    void add(const Image& frame, std::chrono::milliseconds shown);
    [[nodiscard]] std::string finish();

private:
    std::map<Colour, std::uint8_t> numbers_;
    std::string bytes_;
    std::unique_ptr<st_gif, int (*)(st_gif*)> gif_;
};

}  // namespace rulewright
