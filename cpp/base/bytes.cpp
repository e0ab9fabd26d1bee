#include "base/bytes.h"

#include <algorithm>
#include <cstring>

namespace pltypes {

Digest digest_of(std::string_view bytes) {
  uint64_t hash = bytes.size();
  for (size_t at = 0; at < bytes.size(); at += sizeof hash) {
    uint64_t word = 0;
    std::memcpy(&word, bytes.data() + at, std::min(sizeof word, bytes.size() - at));
    hash = hash_mix(hash, word);
  }
  return hash >> 2U;
}

std::string_view ByteReader::text() {
  const uint64_t size = number();
  require_intact(size <= rest_.size());
  const std::string_view text = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return text;
}

}  // namespace pltypes
