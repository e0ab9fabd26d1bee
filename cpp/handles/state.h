// What a store of handles holds, which its header keeps from the bridge.
#pragma once

#include <map>
#include <unordered_map>

#include "domain/dvt/dvt.h"
#include "handles/handle_store.h"

namespace pltypes {

struct HandleStore::State {
  TypeId type(Bytes bytes);
  const std::string& bytes(TypeId type);
  // A variable of these is the number of the constant that names it.
  Dvt dvt(Bytes bytes);
  std::string bytes(const Dvt& dvt);
  void require_exact() const;

  Symbols symbols;
  Terms terms{symbols};
  Types types{symbols};
  Domain domain{types, Domain::Excess::refused};
  std::map<std::string, TypeId, std::less<>> decoded;
  std::unordered_map<TypeId, std::string> encoded;
  size_t traffic = 0;  // The bytes that have gone in and out.
};

}  // namespace pltypes
