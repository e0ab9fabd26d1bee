// Numbers and text as bytes, and the digest that names a sequence of bytes.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "base/tables.h"

namespace pltypes {

// Of 62 bits, so that Prolog holds it as a plain integer.
Digest digest_of(std::string_view bytes);

// What was stored does not make sense.
struct Damaged : std::runtime_error {
  Damaged() : std::runtime_error("damaged cache") {}
};

inline void require_intact(bool holds) {
  if (!holds) throw Damaged();
}

class ByteWriter {
 public:
  void number(uint64_t value) {
    for (; value >= 0x80U; value >>= 7U) bytes_.push_back(static_cast<char>(value | 0x80U));
    bytes_.push_back(static_cast<char>(value));
  }
  void flag(bool value) { number(value ? 1 : 0); }
  void text(std::string_view text) {
    number(text.size());
    bytes_.append(text);
  }
  [[nodiscard]] const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

// Throws Damaged rather than read past the end.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  uint64_t number() {
    uint64_t value = 0;
    for (unsigned shift = 0;; shift += 7) {
      require_intact(!rest_.empty() && shift < 64);
      const auto byte = static_cast<uint8_t>(rest_.front());
      rest_.remove_prefix(1);
      value |= uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80U) return value;
    }
  }
  uint32_t below(size_t limit) {
    const uint64_t value = number();
    require_intact(value < limit && value <= UINT32_MAX);
    return static_cast<uint32_t>(value);
  }
  // Of things that follow and take a byte at least, so that it is safe to make room for them.
  uint32_t count() { return below(rest_.size()); }
  bool flag() { return below(2) == 1; }
  std::string_view text();
  [[nodiscard]] size_t left() const { return rest_.size(); }

 private:
  std::string_view rest_;
};

}  // namespace pltypes
