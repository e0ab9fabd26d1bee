// Types as bytes: a table of states, to which the rest refers by number.
#pragma once

#include "base/symbol_codec.h"
#include "domain/rulc/types.h"

namespace pltypes {

// One type alone. Unless it lists the keys of dicts, its bytes depend on the set and on nothing
// else.
std::string encode_type(Types& types, TypeId type);
TypeId decode_type(Types& types, std::string_view bytes);

class TypeWriter : public SymbolWriter {
 public:
  explicit TypeWriter(Types& types);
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
  TypeId type() { return types_[below(types_.size())]; }

 private:
  std::vector<TypeId> types_;
};

}  // namespace pltypes
