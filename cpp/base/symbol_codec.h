// Constants and functors as bytes. Each is spelt out where it first occurs, and numbered after
// that.
#pragma once

#include <vector>

#include "base/bytes.h"
#include "base/symbols.h"

namespace pltypes {

class SymbolWriter : public ByteWriter {
 public:
  explicit SymbolWriter(const Symbols& symbols) : symbols_(symbols) {}
  void constant(ConstId constant);
  void functor(FunctorId functor);

 private:
  // Writes the number of a symbol, and tells whether it is new.
  bool introduces(FlatMap<uint32_t>& numbers, uint32_t symbol);

  const Symbols& symbols_;
  FlatMap<uint32_t> constants_;
  FlatMap<uint32_t> functors_;
};

class SymbolReader : public ByteReader {
 public:
  SymbolReader(std::string_view bytes, Symbols& symbols) : ByteReader(bytes), symbols_(symbols) {}

  // The keys of a dict are sorted by their ids, which differ from run to run.
  struct Functor {
    FunctorId id{};
    std::vector<uint32_t> places;  // Of a dict: where each argument was, when it was written.

    template <typename T>
    void arrange(std::span<T> args) const {
      if (places.empty()) return;
      const std::vector<T> written(args.begin(), args.end());
      for (size_t i = 0; i < args.size(); ++i) args[i] = written[places[i]];
    }
  };

  ConstId constant();
  // It is valid until the next is read.
  const Functor& functor();

 private:
  Functor dict();

  Symbols& symbols_;
  std::vector<ConstId> constants_;
  std::vector<Functor> functors_;
};

// Whether it is an integer as Integer::to_string() writes it.
bool is_decimal(std::string_view text);

}  // namespace pltypes
