// Whole files, read and written.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pltypes {

// Nothing if it is no regular file, or cannot be read.
std::optional<std::string> file_bytes(const std::string& path);

// Makes its directory if need be. A reader sees the old file or the new one, whatever happens.
// Gives the reason if it fails.
std::optional<std::string> replace_file(const std::string& path, std::string_view bytes);

}  // namespace pltypes
