// Types as bytes: a table of states, to which patterns refer by number.
#pragma once

#include "cache/symbol_codec.h"
#include "forward/pattern.h"

namespace pltypes {

class TypeWriter : public SymbolWriter {
 public:
  explicit TypeWriter(Types& types);
  void pattern(const Pattern& pattern);
  // The states that the patterns so far need.
  [[nodiscard]] std::string table();

 private:
  uint32_t number_of(TypeId type);

  Types& types_;
  FlatMap<uint32_t> numbers_;
  std::vector<TypeId> numbered_;
};

class TypeReader : public SymbolReader {
 public:
  TypeReader(std::string_view table, std::string_view bytes, Types& types);
  Pattern pattern();

 private:
  std::vector<TypeId> types_;
};

}  // namespace pltypes
