// The file of a session: a signature, a version and a key, and then three parts, each with its
// digest. The parts are the reader's notes, the items and the summaries.
#include <array>

#include "base/bytes.h"
#include "session/files.h"
#include "session/state.h"

namespace pltypes {
namespace {

constexpr std::string_view kSignature = "pltypes cache\n";
// The key covers the build of pltypes too. This tells a reader what it is looking at.
constexpr uint64_t kFormatVersion = 2;

using Parts = std::array<std::optional<std::string_view>, 3>;

Parts intact_parts(std::string_view bytes, Digest key) {
  Parts parts;
  try {
    ByteReader in(bytes);
    require_intact(in.text() == kSignature && in.number() == kFormatVersion && in.number() == key);
    for (std::optional<std::string_view>& part : parts) {
      const std::string_view text = in.text();
      if (in.number() == digest_of(text)) part = text;
    }
  } catch (const Damaged&) {
    return parts;
  }
  return parts;
}

}  // namespace

std::optional<std::string> Session::save(const std::string& path, std::string_view key,
                                         std::string_view notes) {
  ByteWriter out;
  out.text(kSignature);
  out.number(kFormatVersion);
  out.number(digest_of(key));
  const auto add = [&](std::string_view part) {
    out.text(part);
    out.number(digest_of(part));
  };
  add(notes);
  add(encode_items(state_->memory.universe.terms, state_->sections));
  add(state_->memory.summaries.save());
  return replace_file(path, out.bytes());
}

std::optional<std::string> Session::restore(const std::string& path, std::string_view key) {
  const std::string bytes = file_bytes(path).value_or("");
  const auto [notes, items, summaries] = intact_parts(bytes, digest_of(key));
  std::optional<std::string> restored;
  try {
    if (notes && items) {
      Sections sections = decode_items(state_->memory.universe.terms, *items);
      require_intact(!sections.empty());
      state_->current.reset();
      state_->sections = std::move(sections);
      state_->section = state_->sections.rbegin()->first;
      restored = *notes;
    }
    if (summaries) state_->memory.summaries.restore(*summaries);
  } catch (const Damaged&) {
    return restored;
  }
  return restored;
}

std::optional<uint64_t> Session::file_digest(const std::string& path) {
  const std::optional<std::string> bytes = file_bytes(path);
  if (!bytes) return std::nullopt;
  return digest_of(*bytes);
}

}  // namespace pltypes
