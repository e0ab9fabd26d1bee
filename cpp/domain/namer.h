// Writes types as the terms of a report, with a name wherever one denotes the same set.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "domain/defined_types.h"
#include "domain/vocabulary.h"

namespace pltypes {

// Make it once all typedefs have been added.
class Namer {
 public:
  Namer(Terms& terms, Types& types, Definitions& definitions);

  TermId describe(TypeId type);
  // Writes the very names that were chosen. From then on, no name is made up for brevity.
  TermId describe(const DefinedType& type);

  // typedef(Head, Type) for each name that describe() has used and that is not built in, and
  // made_up(Name) for those that it invented, in order of first use.
  std::vector<TermId> typedefs() { return typedefs_; }

  // For messages: a short description that needs no typedef, with '...' for what it leaves out.
  TermId sketch(TypeId type);

 private:
  // How a type is to be written.
  struct Plan {
    std::vector<Part> parts;
    size_t size = 0;        // Symbols, if written in place; 0 until it is known.
    bool open = false;      // It is being measured.
    bool invented = false;  // It is written as a made-up name.
    std::optional<TermId> term;
  };

  // A name that has been used and is yet to be defined.
  struct Promise {
    TermId head;
    TypeId type;
    bool invented;
  };

  void promise(TermId head, TypeId type);
  void keep_promises();
  Plan& plan(TypeId type);
  size_t measure(Plan& plan);
  void break_cycle(Plan& target);
  TermId write(TypeId type);
  TermId write(const DefinedType& type);
  TermId write(const std::vector<Part>& parts);
  TermId sketch(TypeId type, size_t room);
  TermId apply(const Part& part, ConstId declared_name, std::span<const TermId> args);
  TermId either(std::span<const TermId> alternatives);
  ConstId report_name(const Typedef& declaration);
  ConstId fresh_name(const std::string& stem, size_t arity, size_t& number);

  Terms& terms_;
  Definitions& definitions_;
  Vocabulary vocabulary_;
  std::deque<Plan> plans_;
  FlatMap<Plan*> plan_of_;
  std::vector<Plan*> path_;           // The open plans.
  std::vector<TypeId> sketched_;      // The types that the part being sketched lies within.
  FlatMap<ConstId> report_names_;     // By key.
  FlatMap<bool> user_names_;          // By name.
  FlatMap<bool> given_names_;         // By name and arity.
  SequenceTable<uint32_t> promised_;  // The symbols of each declared instance.
  std::optional<Promise> being_defined_;
  std::deque<Promise> promises_;
  std::vector<TermId> typedefs_;
  size_t last_invented_ = 0;
  bool abbreviates_ = true;
};

}  // namespace pltypes
