// What a goal does beyond its own arguments. A walk only writes it down; walk/effects.h acts on it.
#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "domain/rulc/types.h"
#include "program/program.h"

namespace pltypes {

struct Effect {
  enum class Kind : uint8_t {
    assert_clause,             // Of a predicate, with the type of the head.
    assert_unknown,            // In a module.
    assert_in_unknown_module,  // Of a name.
    call_unknown,              // In a module.
    expose,                    // Of a type.
    expose_name,               // Of a name.
    read_clauses,              // In a module.
    read_clauses_of            // In a module, of a predicate.
  };
  Kind kind = Kind::call_unknown;
  ModuleId module{};
  PredId predicate{};
  ConstId name{};
  TypeId type{};
  auto operator<=>(const Effect& other) const = default;
};

// The effects of one walk.
class EffectLog {
 public:
  using enum Effect::Kind;

  void assert_head(PredId id, TypeId head) {
    all.push_back({.kind = assert_clause, .predicate = id, .type = head});
  }
  // The clause may be for any predicate, and may have any body.
  void assert_anything(ModuleId module) { add_unknown({assert_unknown, module}); }
  void assert_anywhere(ConstId name) {
    all.push_back({.kind = assert_in_unknown_module, .name = name});
  }
  void call_anything(ModuleId module) { add_unknown({call_unknown, module}); }
  // Code that is not followed may call whatever a term of this type names.
  void let_escape(TypeId type) {
    calls_unknown = true;
    if (type != TypeId::any) all.push_back({.kind = expose, .type = type});
  }
  void let_escape(ConstId name) { all.push_back({.kind = expose_name, .name = name}); }
  // The module fetches the bodies of clauses, of any predicate or of one. An unknown goal of its
  // group may then be any goal in those.
  void fetch_clauses(ModuleId module) { all.push_back({read_clauses, module}); }
  void fetch_clauses(ModuleId module, PredId id) { all.push_back({read_clauses_of, module, id}); }

  std::vector<Effect> all;
  // Code out of sight may run, such as a hook, and may assign to terms.
  bool calls_unknown = false;

 private:
  void add_unknown(Effect effect) {
    calls_unknown = true;
    all.push_back(effect);
  }
};

}  // namespace pltypes
