// Finds the predicate that a goal calls, and notes what has to be read before that can be told.
#pragma once

#include <array>
#include <unordered_map>
#include <vector>

#include "program/program.h"

namespace pltypes {

class Resolver {
 public:
  explicit Resolver(Program& program) : program_(program) {}

  // The predicate, which is an undefined one of `module` if nothing defines it. Gives nothing
  // while a module waits for the reader. A name that has been asked for is presumed undefined.
  std::optional<PredId> resolve(ModuleId module, FunctorId functor) {
    if (log != nullptr) log->add({module, functor, true});
    const PredId* known = resolved_.find(pair_key(module, functor));
    if (known == nullptr) known = resolve_anew(module, functor);
    waits_ += known == nullptr ? 1 : 0;
    return known != nullptr ? std::optional(*known) : std::nullopt;
  }
  // The predicate if it is defined in what has been read so far. Asks for nothing.
  std::optional<PredId> find(ModuleId module, FunctorId functor);
  // If set, it gets each name that is looked up.
  struct Name {
    ModuleId module;
    FunctorId functor;
    bool is_called;  // By resolve(), which may ask for more.
    auto operator<=>(const Name& other) const = default;
  };
  class Log {
   public:
    void add(Name name) {
      Name& recent = recent_[(raw(name.functor) + raw(name.module)) % recent_.size()];
      if (std::exchange(recent, name) != name || name == Name()) names.push_back(name);
    }
    std::vector<Name> names;  // Some more than once.

   private:
    std::array<Name, 64> recent_{};
  };
  Log* log = nullptr;
  // Counts the answers that had to wait or were presumed.
  [[nodiscard]] size_t waits() const { return waits_; }
  // Whether one has had to wait in this round.
  [[nodiscard]] bool has_gaps() const { return has_gaps_; }
  // Whether code that was not read may define predicates that the module sees.
  bool is_opaque(ModuleId module);

  void add_autoload(FunctorId functor, ModuleId module) { autoload_[functor] = module; }

  // The terms module(M) and predicate(Name/Arity). Each is asked for once: after the next call
  // of resume(), it counts as answered.
  [[nodiscard]] const std::vector<TermId>& wanted() const { return wanted_; }
  void resume();
  // More of the program has been read.
  void forget() { resolved_.clear(); }
  struct Requests {
    std::unordered_map<uint32_t, size_t> modules;  // With the round in which each was made.
    std::unordered_map<uint32_t, size_t> predicates;
  };
  [[nodiscard]] const Requests& requests() const { return asked_; }
  void take_for_answered(Requests requests);
  // From here on, what has not been read stays unknown.
  void close();

 private:
  enum class Outcome : uint8_t { found, absent, waiting };
  struct Lookup {
    Outcome outcome = Outcome::absent;
    PredId predicate{};
  };

  const PredId* resolve_anew(ModuleId module, FunctorId functor);
  Lookup look_in(ModuleId module, FunctorId functor, bool may_ask);
  Lookup look_up(ModuleId module, FunctorId functor, bool may_ask);
  bool awaits_module(ModuleId module);
  bool awaits_predicate(FunctorId functor);

  Program& program_;
  std::unordered_map<FunctorId, ModuleId> autoload_;
  FlatMap<PredId> resolved_;
  Requests asked_;
  std::vector<TermId> wanted_;
  size_t round_ = 1;
  size_t waits_ = 0;
  PredId presumed_{};
  bool has_gaps_ = false;
  bool closed_ = false;
};

}  // namespace pltypes
