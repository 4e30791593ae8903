#include "render/picture.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/diagnostic.hpp"
#include "render/gif.hpp"
#include "render/png.hpp"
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

/// Draws the boards of one level, all at the same size and scale.
class Camera {
public:
    Camera(const Game& game, Size board, const PictureOptions& options)
        : tiles_(game.info()),
          plan_(floor_plan(game)),
          cells_(plan_ ? spread_out(plan_->size) : board),
          scale_(picture_scale(cells_, options)) {}

    /// In pixels.
    [[nodiscard]] Size size() const {
        const int side = scale_ * static_cast<int>(sprite_side);
        return {cells_.width * side, cells_.height * side};
    }

    [[nodiscard]] Image shoot(const Snapshot& board, Budget& budget) const {
        return plan_ ? draw_plan(tiles_, board, *plan_, scale_, budget)
                     : draw_image(tiles_, board, {{}, board.size}, scale_, budget);
    }

    [[nodiscard]] std::vector<Colour> colours() const {
        std::vector<Colour> colours = tiles_.colours();
        if (plan_) colours.insert(colours.end(), {open_door_colour, locked_door_colour});
        return colours;
    }

private:
    Tileset tiles_;
    std::optional<FloorPlan> plan_;
    Size cells_;
    int scale_;
};

}  // namespace

Image board_image(const Game& game, const Snapshot& board, const PictureOptions& options,
                  Budget& budget) {
    const Camera camera(game, board.size, options);
    budget.check_memory(camera.size().area() * sizeof(Colour));
    return camera.shoot(board, budget);
}

std::string level_png(const Game& game, LevelId level, std::span<const Move> moves,
                      const PictureOptions& options, Budget& budget) {
    const auto play = game.play(level, {.seed = options.seed}, budget);
    play_moves(*play, moves, budget);
    return encode_png(board_image(game, play->snapshot(), options, budget), budget);
}

std::string level_gif(const Game& game, LevelId level, std::span<const Move> moves,
                      const PictureOptions& options, Budget& budget) {
    constexpr std::chrono::milliseconds first_time(700);
    constexpr std::chrono::milliseconds move_time(180);
    constexpr std::chrono::milliseconds again_time(60);
    constexpr std::chrono::milliseconds last_time(1500);

    Recorder recorder(game, level, options.seed, budget);
    const Camera camera(game, recorder.board().size, options);
    budget.check_memory(camera.size().area() * GifWriter::bytes_a_pixel);
    GifWriter gif(camera.size(), camera.colours());
    for (std::size_t made = 0;; ++made) {
        const bool last = made == moves.size() || recorder.play().outcome() != Outcome::Running;
        const auto rest_time = last ? last_time : made == 0 ? first_time : move_time;
        for (const Snapshot& frame : recorder.footage().frames) {
            budget.check();
            gif.add(camera.shoot(frame, budget),
                    &frame == &recorder.board() ? rest_time : again_time, budget);
        }
        if (last) return gif.finish();
        recorder.step(moves[made], budget);
    }
}

}  // namespace rulewright
