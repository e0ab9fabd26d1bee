// What one run leaves for the next: the solver's table, and all that it rests on.
#pragma once

#include <string>
#include <vector>

#include "cache/bytes.h"
#include "solver/precedents.h"

namespace pltypes {

struct Memory {
  // A name that a walk has resolved, and what it learnt of the predicate.
  struct Lookup {
    ModuleId module{};
    FunctorId functor{};
    bool may_read = false;      // A library may have been read for it.
    bool sees_clauses = false;  // It was not for a call, but to learn whether one can fail.
    Digest interface = 0;
    uint8_t state = 0;
  };
  struct Unit {
    Digest key = 0;
    Digest fingerprint = 0;
    ModuleId module{};
    bool has_doubts = false;  // A goal in it never succeeds, which another caller may make a fault.
    bool has_suspects = false;  // It has findings, or ones that others stood in for.
    std::vector<Lookup> lookups;
  };
  // Whose an entry is. Its predicate is known by name alone, until a catalogue is consulted.
  struct Owner {
    Digest name = 0;
    uint32_t unit = 0;
    uint8_t state = 0;
  };
  struct Root : Route {
    bool is_certain = false;
  };

  Digest setting = 0;
  std::vector<std::pair<FunctorId, uint64_t>> assignments;  // As Assignments::positions() gives.
  bool stores_unground = false;
  std::vector<Digest> files;
  std::vector<std::pair<ConstId, bool>> names;  // With what Mentions::has_name() said.
  std::vector<Unit> units;
  std::vector<Precedent> entries;
  std::vector<Owner> owners;  // By entry.
  std::vector<Root> roots;
};

std::string write_memory(Context& context, const Memory& memory);
// Throws Damaged.
Memory read_memory(Context& context, std::string_view bytes);

}  // namespace pltypes
