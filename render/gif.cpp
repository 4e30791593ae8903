#include "render/gif.hpp"

#include <cgif.h>

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace rulewright {
namespace {

/// The 256th colour marks a pixel that is unchanged from the frame before.
constexpr std::size_t most_gif_colours = 255;

/// Reduces the colours to fit a GIF. It drops each one that is near a colour already kept, and
/// widens "near" until few enough are left.
std::vector<Colour> gif_palette(const std::vector<Colour>& colours) {
    for (int near = 0;; near = 2 * near + 1) {
        std::vector<Colour> kept;
        for (const Colour colour : colours) {
            const auto is_near = [&](Colour other) {
                return colour_distance(colour, other) <= near;
            };
            if (std::ranges::none_of(kept, is_near)) kept.push_back(colour);
        }
        if (kept.size() <= most_gif_colours) return kept;
    }
}

int append_bytes(void* bytes, const std::uint8_t* data, std::size_t size) {
    static_cast<std::string*>(bytes)->append(data, data + size);
    return 0;
}

void require_gif(bool encoded) {
    if (!encoded) throw std::runtime_error("the GIF could not be encoded");
}

}  // namespace

GifWriter::GifWriter(Size size, const std::vector<Colour>& colours) : gif_(nullptr, cgif_close) {
    const std::vector<Colour> palette = gif_palette(colours);
    for (const Colour colour : colours) {
        const auto nearest = std::ranges::min_element(
            palette, {}, [&](Colour kept) { return colour_distance(colour, kept); });
        numbers_[colour] = static_cast<std::uint8_t>(nearest - palette.begin());
    }
    std::vector<std::uint8_t> table;
    for (const Colour kept : palette) table.insert(table.end(), {kept.red, kept.green, kept.blue});
    // A GIF's table has a power of two of entries. If the colours filled it, cgif would mark
    // unchanged pixels with a number beyond it, which some programs draw as a colour.
    const std::size_t entries =
        std::max<std::size_t>(palette.size() + (std::has_single_bit(palette.size()) ? 1 : 0), 3);
    table.resize(3 * entries);
    CGIF_Config config{.pGlobalPalette = table.data(),
                       .attrFlags = CGIF_ATTR_IS_ANIMATED,
                       .width = static_cast<std::uint16_t>(size.width),
                       .height = static_cast<std::uint16_t>(size.height),
                       .numGlobalPaletteEntries = static_cast<std::uint16_t>(entries),
                       .pWriteFn = append_bytes,
                       .pContext = &bytes_};
    gif_.reset(cgif_newgif(&config));
    require_gif(gif_ != nullptr);
}

void GifWriter::add(const Image& frame, std::chrono::milliseconds shown, Budget& budget) {
    // The file's bytes are copied when their string grows.
    budget.check_memory(frame.pixels.size() * bytes_a_pixel + 2 * bytes_.size());
    std::vector<std::uint8_t> numbers(frame.pixels.size());
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        budget.spend(1);
        const bool repeats = i > 0 && frame.pixels[i] == frame.pixels[i - 1];
        numbers[i] = repeats ? numbers[i - 1] : numbers_.at(frame.pixels[i]);
    }
    CGIF_FrameConfig config{
        .pImageData = numbers.data(),
        .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
        .delay = static_cast<std::uint16_t>(shown.count() / 10)};
    require_gif(cgif_addframe(gif_.get(), &config) == CGIF_OK);
}

std::string GifWriter::finish() {
    require_gif(cgif_close(gif_.release()) == CGIF_OK);
    return std::move(bytes_);
}

}  // namespace rulewright
