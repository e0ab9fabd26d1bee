// The file of a cache: pieces of bytes, each named by its digest. A damaged piece thus has another
// name, and is simply not found.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <unordered_map>

#include "cache/bytes.h"

namespace pltypes {

class Archive {
 public:
  // The pieces from which all the others are found.
  struct Roots {
    Digest journal = 0;
    Digest memory = 0;
  };

  // It is empty unless the bytes are those of an archive with this key, in the present format.
  Archive(Digest key, std::string bytes);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;

  [[nodiscard]] const Roots& roots() const { return roots_; }
  [[nodiscard]] std::optional<std::string_view> find(Digest name) const;
  // Only what has been added or kept is written.
  Digest add(std::string piece);
  std::optional<std::string_view> keep(Digest name);

  // Whether it would be written just as it was read.
  [[nodiscard]] bool is_stored(const Roots& roots) const;
  [[nodiscard]] std::string bytes(const Roots& roots) const;

 private:
  Digest key_;
  Roots roots_;
  std::deque<std::string> storage_;
  std::unordered_map<Digest, std::string_view> pieces_;
  std::map<Digest, std::string_view> kept_;
};

}  // namespace pltypes
