// Finds the predicate that a goal calls, and notes what has to be read before that can be told.
#pragma once

#include <functional>
#include <unordered_map>
#include <vector>

#include "program/program.h"

namespace pltypes {

class Resolver {
 public:
  explicit Resolver(Program& program) : program_(program) {}

  // The predicate, which is an undefined one of `module` if nothing defines it. Gives nothing
  // while the answer waits for the reader.
  std::optional<PredId> resolve(ModuleId module, FunctorId functor) {
    if (witness) witness(module, functor, true);
    const PredId* known = resolved_.find(pair_key(module, functor));
    if (known == nullptr) known = resolve_anew(module, functor);
    return known != nullptr ? std::optional(*known) : std::nullopt;
  }
  // The predicate if it is defined in what has been read so far. Asks for nothing.
  std::optional<PredId> find(ModuleId module, FunctorId functor);
  // What resolve() would give once nothing more can be read, unless that is an undefined predicate
  // of the module itself. It has no effect.
  std::optional<PredId> peek(ModuleId module, FunctorId functor);
  // If set, it is told of each call of resolve() and find(), and whether it may ask for more.
  std::function<void(ModuleId, FunctorId, bool)> witness;
  // Whether code that was not read may define predicates that the module sees.
  bool is_opaque(ModuleId module);

  void add_autoload(FunctorId functor, ModuleId module) { autoload_[functor] = module; }

  // The terms module(M) and predicate(Name/Arity). Each is asked for once: after the next call
  // of resume(), it counts as answered.
  [[nodiscard]] const std::vector<TermId>& wanted() const { return wanted_; }
  void resume();
  // From here on, what has not been read stays unknown.
  void close();

 private:
  enum class Outcome : uint8_t { found, absent, waiting };
  struct Lookup {
    Outcome outcome = Outcome::absent;
    PredId predicate{};
  };
  using Requests = std::unordered_map<uint32_t, size_t>;  // The round in which each was made.

  const PredId* resolve_anew(ModuleId module, FunctorId functor);
  Lookup look_in(ModuleId module, FunctorId functor, bool may_ask);
  Lookup look_up(ModuleId module, FunctorId functor, bool may_ask);
  bool awaits_module(ModuleId module);
  bool awaits_predicate(FunctorId functor);

  Program& program_;
  std::unordered_map<FunctorId, ModuleId> autoload_;
  FlatMap<PredId> resolved_;
  Requests modules_asked_;
  Requests predicates_asked_;
  std::vector<TermId> wanted_;
  size_t round_ = 0;
  bool closed_ = false;
};

}  // namespace pltypes
