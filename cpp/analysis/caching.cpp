// The part of an analysis that reads and writes its cache.
#include "analysis/state.h"
#include "cache/files.h"

namespace pltypes {

Analysis::Cache::Cache(Context& context, Digest key, std::string bytes, bool uses_all_types)
    : archive(key, std::move(bytes)),
      memory(archive.roots().memory),
      reuse(context, archive.find(memory).value_or(""), uses_all_types) {}

std::optional<std::string> Analysis::file_bytes(const std::string& path) {
  return pltypes::file_bytes(path);
}

std::optional<uint64_t> Analysis::file_digest(const std::string& path) {
  const std::optional<std::string> bytes = file_bytes(path);
  if (!bytes) return std::nullopt;
  return digest_of(*bytes);
}

uint64_t Analysis::open_cache(const std::string& path, std::string_view key) {
  state_->cache =
      std::make_unique<Cache>(state_->context, digest_of(key), file_bytes(path).value_or(""),
                              state_->options.defined_types);
  cache().path = path;
  return cache().archive.roots().journal;
}

Analysis::Cache& Analysis::cache() {
  if (!state_->cache) throw std::logic_error("the analysis has no cache");
  return *state_->cache;
}

std::optional<std::string_view> Analysis::piece(uint64_t name) {
  return cache().archive.find(name);
}

void Analysis::keep_piece(uint64_t name) { cache().archive.keep(name); }

uint64_t Analysis::add_piece(std::string text) { return cache().archive.add(std::move(text)); }

void Analysis::start_tape() { cache().tape = std::make_unique<Tape>(state_->context.terms); }

std::optional<uint64_t> Analysis::end_tape() {
  const std::unique_ptr<Tape> tape = std::move(cache().tape);
  if (!tape || tape->bytes().empty()) return std::nullopt;
  return cache().archive.add(tape->bytes());
}

bool Analysis::play_tape(uint64_t name) {
  const std::optional<std::string_view> bytes = cache().archive.keep(name);
  try {
    require_intact(bytes.has_value());
    pltypes::play_tape(bytes.value_or(""), state_->context.terms,
                       [&](TermId item, uint32_t variables) { add(raw(item), variables); });
    return true;
  } catch (const Damaged&) {
    return false;
  } catch (const std::invalid_argument&) {
    return false;
  }
}

std::optional<std::string> Analysis::save_cache(const std::string& path, uint64_t journal) {
  Archive& archive = cache().archive;
  archive.keep(cache().memory);
  const Archive::Roots roots{journal, cache().memory};
  if (archive.is_stored(roots) && path == cache().path) return std::nullopt;
  return replace_file(path, archive.bytes(roots));
}

}  // namespace pltypes
