// Reads bytes as a program of type operations, and checks the laws that each result must obey.
// test/fuzz/types.cpp lets libFuzzer choose the bytes.
#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace pltypes {

// The law that the program breaks, or an empty string.
std::string broken_law(std::span<const uint8_t> program);

}  // namespace pltypes
