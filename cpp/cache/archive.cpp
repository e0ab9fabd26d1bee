#include "cache/archive.h"

namespace pltypes {
namespace {

constexpr std::string_view kSignature = "pltypes cache\n";
// The key covers the build of pltypes too. This tells a reader what it is looking at.
constexpr uint64_t kFormatVersion = 1;

}  // namespace

Archive::Archive(Digest key, std::string bytes) : key_(key) {
  ByteReader in(storage_.emplace_back(std::move(bytes)));
  try {
    require_intact(in.text() == kSignature && in.number() == kFormatVersion && in.number() == key);
    roots_ = {in.number(), in.number()};
    while (in.left() > 0) {
      const std::string_view piece = in.text();
      pieces_.emplace(digest_of(piece), piece);
    }
  } catch (const Damaged&) {
    pieces_.clear();
  }
}

std::optional<std::string_view> Archive::find(Digest name) const {
  const auto found = pieces_.find(name);
  if (found == pieces_.end()) return std::nullopt;
  return found->second;
}

Digest Archive::add(std::string piece) {
  const Digest name = digest_of(piece);
  if (!pieces_.contains(name)) pieces_.emplace(name, storage_.emplace_back(std::move(piece)));
  keep(name);
  return name;
}

std::optional<std::string_view> Archive::keep(Digest name) {
  const std::optional<std::string_view> piece = find(name);
  if (piece) kept_.emplace(name, *piece);
  return piece;
}

bool Archive::is_stored(const Roots& roots) const {
  return storage_.size() == 1 && roots.journal == roots_.journal && roots.memory == roots_.memory;
}

std::string Archive::bytes(const Roots& roots) const {
  ByteWriter out;
  out.text(kSignature);
  for (const uint64_t number : {kFormatVersion, key_, roots.journal, roots.memory})
    out.number(number);
  for (const auto& [name, piece] : kept_) out.text(piece);
  return out.bytes();
}

}  // namespace pltypes
