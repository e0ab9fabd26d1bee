// The libFuzzer target of the cache. An input is an archive as cache_seeds.pl writes it. Its
// pieces are decoded, and some inputs are also analysed as a second run would: their tapes are
// played, and solved with the help of their memory.
//
// A piece that has changed is not found under its name, so the mutator names it anew. The decoders
// thus meet what no accident would let through.
#include <unistd.h>

#include <array>
#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>

#include "analysis/analysis.h"
#include "cache/archive.h"
#include "cache/memory.h"
#include "cache/tape.h"

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t room);

namespace pltypes {
namespace {

constexpr std::string_view kKey = "fuzz";
// Solving costs far more than decoding.
constexpr Digest kInputsPerAnalysis = 16;

// The tables, then the program.
std::array<Digest, 2> tapes_in(std::optional<std::string_view> journal) {
  std::array<Digest, 2> names{};
  std::istringstream(std::string(journal.value_or(""))) >> names[0] >> names[1];
  return names;
}

std::string mutated(std::string bytes) {
  const size_t size = bytes.size();
  bytes.resize(size + 64);
  bytes.resize(LLVMFuzzerMutate(reinterpret_cast<uint8_t*>(bytes.data()), size, bytes.size()));
  return bytes;
}

// A memory is a table of types and the records that refer to it, each with its length in front.
std::string mutated_memory(std::string_view memory, size_t part) {
  ByteReader in(memory);
  ByteWriter out;
  for (size_t i = 0; i < 2; ++i) {
    const std::string text(in.text());
    out.text(i == part ? mutated(text) : text);
  }
  return out.bytes();
}

// Mostly it changes one piece; now and then, the file around them.
std::string mutated_archive(const std::string& bytes, unsigned seed) {
  const size_t choice = std::mt19937(seed)() % 16;
  Archive archive(digest_of(kKey), bytes);
  Archive::Roots roots = archive.roots();
  auto [tables, program] = tapes_in(archive.find(roots.journal));
  const std::optional<std::string_view> tape = archive.find(program);
  const std::optional<std::string_view> memory = archive.find(roots.memory);
  if (choice == 0 || !tape || !memory) return mutated(bytes);
  try {
    if (choice < 5) {
      program = archive.add(mutated(std::string(*tape)));
    } else {
      roots.memory = archive.add(mutated_memory(*memory, choice % 2));
    }
  } catch (const Damaged&) {
    return mutated(bytes);
  }
  roots.journal = archive.add(std::to_string(tables) + " " + std::to_string(program));
  for (const Digest name : {tables, program, roots.memory}) archive.keep(name);
  return archive.bytes(roots);
}

// What has been read can be written, and read again.
void decode(std::string_view bytes) {
  const Archive archive(digest_of(kKey), std::string(bytes));
  const Digest program = tapes_in(archive.find(archive.roots().journal))[1];
  Context context;
  Tape tape(context.terms);
  Memory memory;
  try {
    play_tape(archive.find(program).value_or(""), context.terms,
              [&](TermId item, uint32_t) { tape.record(item); });
    memory = read_memory(context, archive.find(archive.roots().memory).value_or(""));
  } catch (const Damaged&) {
    return;
  }
  play_tape(tape.bytes(), context.terms, [](TermId, uint32_t) {});
  read_memory(context, write_memory(context, memory));
}

void analyse(std::string_view bytes) {
  static const std::filesystem::path file =
      std::filesystem::temp_directory_path() / ("pltypes-fuzz-" + std::to_string(getpid()));
  std::ofstream(file, std::ios::binary) << bytes;
  Analysis analysis({}, {});
  const Digest journal = analysis.open_cache(file, kKey);
  std::filesystem::remove(file);
  for (const Digest tape : tapes_in(analysis.piece(journal))) {
    if (!analysis.play_tape(tape)) return;
  }
  analysis.solve();
}

}  // namespace
}  // namespace pltypes

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t room, unsigned seed) {
  const std::string bytes = pltypes::mutated_archive({data, data + size}, seed);
  return bytes.copy(reinterpret_cast<char*>(data), room);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  pltypes::decode(bytes);
  if (pltypes::digest_of(bytes) % pltypes::kInputsPerAnalysis == 0) pltypes::analyse(bytes);
  return 0;
}
