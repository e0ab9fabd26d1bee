// Names and fingerprints for the parts of a program, which mean the same in every run.
//
// A *unit* is what is solved again or not: the predicates that one file gives one module. A
// predicate with clauses in several files, or in none, is a unit by itself.
#pragma once

#include <map>
#include <unordered_map>
#include <vector>

#include "cache/bytes.h"
#include "walk/context.h"

namespace pltypes {

class Catalogue {
 public:
  explicit Catalogue(Context& context) : context_(context) {}

  // Takes note of the items file/3, typedef/5 and content/2. Tells whether it is the last of these.
  bool note(TermId item);
  // Looks at the program again, after more has been read.
  void refresh();

  struct Unit {
    Digest key = 0;
    Digest fingerprint = 0;  // Of all that a walk of its clauses sees of it, places aside.
    ModuleId module{};
    uint32_t directives = 0;
  };
  [[nodiscard]] const std::vector<Unit>& units() const { return units_; }
  uint32_t unit_of(PredId id) { return place_of(id).unit; }
  Digest name_of(PredId id) { return place_of(id).name; }
  [[nodiscard]] const uint32_t* find_unit(Digest key) const { return by_key_.find(key); }
  [[nodiscard]] const PredId* find_predicate(Digest name) const { return by_name_.find(name); }

  // The path, role and content of each file that was not read on demand.
  [[nodiscard]] const std::map<FileId, Digest>& contents() const { return contents_; }
  // The predicate that a goal calls, defined or not.
  PredId target_of(ModuleId module, FunctorId functor);
  // What a walk can learn about a goal without an entry for it.
  Digest interface_of(ModuleId module, FunctorId functor, bool sees_clauses);
  // What the effects of the program have made of a predicate.
  enum State : uint8_t { kOpen = 1, kCreated = 2, kAssigns = 4 };
  [[nodiscard]] uint8_t state_of(PredId id) const;
  // The types that the program declares and where it uses them, for types(defined).
  Digest declared_types();

 private:
  struct Place {
    Digest name = 0;
    uint32_t unit = 0;
  };

  const Place& place_of(PredId id);
  Place place(PredId id);
  Digest of(ConstId constant);
  Digest of(FunctorId functor);
  Digest of(ModuleId module) { return of(context_.program[module].name); }
  Digest of(TermId term);
  Digest of(ClauseId id);
  Digest of_types(std::span<const TermId> types);
  Digest of_uses(const Predicate& predicate, bool documented);
  Digest interface_of(PredId id);
  Digest guarantees_of(PredId id);

  Context& context_;
  std::unordered_map<FileId, Digest> paths_;
  std::unordered_map<FileId, Digest> roles_;
  std::map<FileId, Digest> contents_;
  std::unordered_map<ConstId, TermId> typedefs_;  // The user's, by key.
  std::vector<Unit> units_;
  std::vector<Place> places_;  // By predicate.
  FlatMap<uint32_t> by_key_;
  FlatMap<PredId> by_name_;
  std::vector<Digest> constants_;  // 0 until it is known; likewise the next.
  std::vector<Digest> clauses_;
  FlatMap<Digest> interfaces_;
};

}  // namespace pltypes
