#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rulewright {

/// The way back from `decode_source`: the bytes of a text that is to replace a file's.
///
/// Lines that the file already has keep their bytes, so even an encoding that we only read as
/// Windows-1252 comes to no harm. New lines get the file's encoding and its commonest line ending,
/// and a byte-order mark stays. Empty if that encoding cannot hold the text. Throws `InputError` if
/// the old bytes are no text.
[[nodiscard]] std::optional<std::string> encode_like(std::string_view old_bytes,
                                                     std::string_view text);

}  // namespace rulewright
