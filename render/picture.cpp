#include "render/picture.hpp"

#include <fmt/format.h>
#include <png.h>

#include <algorithm>

#include "grammar/diagnostic.hpp"
#include "render/gif.hpp"
#include "render/recorder.hpp"

namespace rulewright {
namespace {

int picture_scale(Size board, const PictureOptions& options) {
    constexpr std::int64_t wanted_side = 600;
    constexpr std::int64_t longest_side = 65535;  // a GIF's sides are 16-bit numbers
    constexpr std::int64_t most_pixels = std::int64_t{1} << 27;
    const std::int64_t width = board.width * std::int64_t{sprite_side};
    const std::int64_t height = board.height * std::int64_t{sprite_side};
    const std::int64_t side = std::max(width, height);
    // Small pixels are hard to see, so only a huge level goes below three.
    const std::int64_t least = side > 4 * wanted_side ? 1 : 3;
    const std::int64_t scale =
        options.scale.value_or(std::clamp<std::int64_t>(wanted_side / side, least, 12));
    if (scale < 1 || side * scale > longest_side || width * height * scale * scale > most_pixels) {
        throw InputError(fmt::format("cannot make a picture of {}x{} pixels; try a smaller scale",
                                     width * scale, height * scale));
    }
    return static_cast<int>(scale);
}

/// Draws every board of one level alike.
class Camera {
public:
    Camera(const Game& game, Size board, const PictureOptions& options)
        : tiles_(game.info()),
          plan_(floor_plan(game)),
          scale_(picture_scale(plan_ ? spread_out(plan_->size) : board, options)) {}

    [[nodiscard]] Image shoot(const Snapshot& board) const {
        return plan_ ? draw_plan(tiles_, board, *plan_, scale_)
                     : draw_image(tiles_, board, {{}, board.size}, scale_);
    }

    [[nodiscard]] std::vector<Colour> colours() const {
        std::vector<Colour> colours = tiles_.colours();
        if (plan_) colours.insert(colours.end(), {open_door_colour, locked_door_colour});
        return colours;
    }

private:
    Tileset tiles_;
    std::optional<FloorPlan> plan_;
    int scale_;
};

std::string encode_png(const Image& image) {
    static_assert(sizeof(Colour) == 3, "libpng reads the pixels as bytes");
    png_image png{.version = PNG_IMAGE_VERSION,
                  .width = static_cast<png_uint_32>(image.size.width),
                  .height = static_cast<png_uint_32>(image.size.height),
                  .format = PNG_FORMAT_RGB};
    png_alloc_size_t size = 0;
    const auto write = [&](void* memory) {
        if (png_image_write_to_memory(&png, memory, &size, 0, image.pixels.data(), 0, nullptr) ==
            0) {
            throw std::runtime_error(std::string("the PNG could not be encoded: ") + png.message);
        }
    };
    write(nullptr);  // only measures
    std::string bytes(size, '\0');
    write(bytes.data());
    return bytes;
}

}  // namespace

std::string level_png(const Game& game, LevelId level, std::span<const Move> moves,
                      const PictureOptions& options, Budget& budget) {
    const auto play = game.play(level, {.seed = options.seed}, budget);
    play_moves(*play, moves, budget);
    const Snapshot board = play->snapshot();
    return encode_png(Camera(game, board.size, options).shoot(board));
}

std::string level_gif(const Game& game, LevelId level, std::span<const Move> moves,
                      const PictureOptions& options, Budget& budget) {
    constexpr std::chrono::milliseconds first_time(700);
    constexpr std::chrono::milliseconds move_time(180);
    constexpr std::chrono::milliseconds again_time(60);
    constexpr std::chrono::milliseconds last_time(1500);

    Recorder recorder(game, level, options.seed, budget);
    const Camera camera(game, recorder.board().size, options);
    GifWriter gif(camera.shoot(recorder.board()).size, camera.colours());
    for (std::size_t made = 0;; ++made) {
        const bool last = made == moves.size() || recorder.play().outcome() != Outcome::Running;
        const auto rest_time = last ? last_time : made == 0 ? first_time : move_time;
        for (const Snapshot& frame : recorder.footage().frames) {
            budget.check();
            gif.add(camera.shoot(frame), &frame == &recorder.board() ? rest_time : again_time);
        }
        if (last) return gif.finish();
        recorder.step(moves[made], budget);
    }
}

}  // namespace rulewright
