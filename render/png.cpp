#include "render/png.hpp"

#include <png.h>

#include <stdexcept>

namespace rulewright {
namespace {

/// libpng's state for writing one file into a string.
class PngWriter {
public:
    PngWriter()
        : png_(png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr)),
          info_(png_create_info_struct(png_)) {
        if (info_ == nullptr) throw std::bad_alloc();
        const auto append = [](png_structp png, png_bytep data, std::size_t size) {
            static_cast<std::string*>(png_get_io_ptr(png))->append(data, data + size);
        };
        png_set_write_fn(png_, &bytes_, append, [](png_structp) {});
    }
    ~PngWriter() { png_destroy_write_struct(&png_, &info_); }
    PngWriter(const PngWriter&) = delete;
    PngWriter& operator=(const PngWriter&) = delete;

    /// Runs calls of libpng, which reports an error by jumping back to here.
    template <class Calls>
    void call(const Calls& calls) {
        if (setjmp(png_jmpbuf(png_)) != 0) throw std::runtime_error("the PNG could not be encoded");
        calls(png_, info_);
    }

    [[nodiscard]] std::string& bytes() { return bytes_; }

private:
    png_structp png_;
    png_infop info_;
    std::string bytes_;
};

}  // namespace

std::string encode_png(const Image& image, Budget& budget) {
    static_assert(sizeof(Colour) == 3, "libpng reads the pixels as bytes");
    const auto width = static_cast<png_uint_32>(image.size.width);
    const auto height = static_cast<png_uint_32>(image.size.height);
    PngWriter writer;
    writer.call([&](png_structp png, png_infop info) {
        png_set_IHDR(png, info, width, height, 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        png_set_sRGB(png, info, PNG_sRGB_INTENT_PERCEPTUAL);
        png_write_info(png, info);
    });
    for (std::size_t row = 0; row < height; ++row) {
        budget.spend(width);
        writer.call([&](png_structp png, png_infop /*info*/) {
            png_write_row(png, reinterpret_cast<png_const_bytep>(&image.pixels[row * width]));
        });
    }
    writer.call(png_write_end);
    return std::move(writer.bytes());
}

}  // namespace rulewright
