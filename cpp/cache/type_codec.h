// Types as bytes: a table of states, to which patterns refer by number.
#pragma once

#include "cache/symbol_codec.h"
#include "walk/pattern.h"

namespace pltypes {

// One type alone. Unless it lists the keys of dicts, its bytes depend on the set and on nothing
// else.
std::string encode_type(Types& types, TypeId type);
TypeId decode_type(Types& types, std::string_view bytes);

class TypeWriter : public SymbolWriter {
 public:
  explicit TypeWriter(Types& types);
  void pattern(const Pattern& pattern);
  uint32_t number_of(TypeId type);
  // The states that have a number so far, and those that they need.
  [[nodiscard]] std::string table();

 private:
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
