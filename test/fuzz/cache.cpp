// The libFuzzer target of the cache. An input is a session as cache_seeds.pl saves it. It is
// restored, and some inputs are also solved, as a second run would do.
//
// A part that has changed no longer fits its digest, so the mutator gives it a new one. The
// decoders thus meet what no accident would let through.
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <random>

#include "base/bytes.h"
#include "session/session.h"

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t room);

namespace pltypes {
namespace {

constexpr std::string_view kKey = "fuzz";
// Solving costs far more than decoding.
constexpr Digest kInputsPerAnalysis = 16;

std::string mutated(std::string bytes) {
  const size_t size = bytes.size();
  bytes.resize(size + 64);
  bytes.resize(LLVMFuzzerMutate(reinterpret_cast<uint8_t*>(bytes.data()), size, bytes.size()));
  return bytes;
}

// The summaries are a table of types and the records that refer to it, each with its length in
// front.
std::string mutated_summaries(std::string_view summaries, size_t half) {
  ByteReader in(summaries);
  ByteWriter out;
  for (size_t i = 0; i < 2; ++i) {
    const std::string text(in.text());
    out.text(i == half ? mutated(text) : text);
  }
  return out.bytes();
}

// Mostly it changes the items or the summaries; now and then, the file around them.
std::string mutated_session(const std::string& bytes, unsigned seed) {
  const size_t choice = std::mt19937(seed)() % 16;
  if (choice == 0) return mutated(bytes);
  try {
    ByteReader in(bytes);
    ByteWriter out;
    out.text(in.text());
    for (size_t i = 0; i < 2; ++i) out.number(in.number());
    for (size_t i = 0; i < 3; ++i) {
      std::string part(in.text());
      in.number();
      if (i == 1 && choice < 5) part = mutated(part);
      if (i == 2 && choice >= 5) part = mutated_summaries(part, choice % 2);
      out.text(part);
      out.number(digest_of(part));
    }
    return out.bytes();
  } catch (const Damaged&) {
    return mutated(bytes);
  }
}

void restore(std::string_view bytes) {
  static const std::filesystem::path file =
      std::filesystem::temp_directory_path() / ("pltypes-fuzz-" + std::to_string(getpid()));
  std::ofstream(file, std::ios::binary) << bytes;
  Session session({}, {});
  const bool has_items = session.restore(file, kKey).has_value();
  std::filesystem::remove(file);
  if (!has_items || digest_of(bytes) % kInputsPerAnalysis != 0) return;
  try {
    session.solve();
  } catch (const std::invalid_argument&) {  // An item is malformed. The files are then read anew.
    return;
  }
}

}  // namespace
}  // namespace pltypes

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t room, unsigned seed) {
  const std::string bytes = pltypes::mutated_session({data, data + size}, seed);
  return bytes.copy(reinterpret_cast<char*>(data), room);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  pltypes::restore({reinterpret_cast<const char*>(data), size});
  return 0;
}
