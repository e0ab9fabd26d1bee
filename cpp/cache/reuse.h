// Takes from the memory of an earlier run whatever still holds, and leaves one for the next.
//
// It is optimistic. The entries of every unit that has not changed are offered to the solver. At
// the fixpoint, each that was taken is held against what it rests on; if that has changed, its unit
// counts as changed too, and the solver starts again.
#pragma once

#include <optional>
#include <vector>

#include "cache/catalogue.h"
#include "cache/memory.h"
#include "cache/witness.h"
#include "check/coverage.h"
#include "solver/inference.h"

namespace pltypes {

class Reuse {
 public:
  // If `uses_all_types`, every result depends on every declared type.
  Reuse(Context& context, std::string_view memory, bool uses_all_types)
      : context_(context), bytes_(memory), uses_all_types_(uses_all_types) {}

  Catalogue& catalogue() { return catalogue_; }

  // Finds the units that have changed. Until it is done, the resolver wants more of the program.
  bool prepare();
  // One attempt, with a new solver, inference and effects.
  void begin(Solver& solver, Inference& inference);
  bool holds(Solver& solver, const Inference& inference);

  // After the last attempt: says what is to be checked again.
  Coverage settle(Solver& solver, const Inference& inference);
  // After the checks, which gave these results: the new memory, unless the old will do.
  std::optional<std::string> finish(const Coverage& coverage, const std::vector<TermId>& faults);
  // The files that are new or changed, or have clauses that this run has solved.
  [[nodiscard]] const std::vector<FileId>& solved_files() const { return solved_files_; }

 private:
  // reuse.cpp
  void recall();
  bool read_libraries();
  void judge();
  bool is_intact(const Memory::Unit& unit);
  Digest setting();
  [[nodiscard]] std::span<const Witness::Deed> deeds() const {
    return witness_ ? witness_->deeds() : std::span<const Witness::Deed>();
  }

  // validation.cpp
  void suspect(uint32_t entry) { is_changed_[old_.owners[entry].unit] = true; }
  void check_answers(const Solver& solver);
  void check_effects(const Solver& solver);
  void check_assignments(const Solver& solver);
  void check_shared_entries(const Solver& solver, const Inference& inference);
  void check_cycles(const Solver& solver);

  // rechecking.cpp
  std::vector<bool> moved_entries(const Solver& solver, const Inference& inference,
                                  const std::vector<EntryId>& live, std::vector<bool>& rechecked);
  std::vector<bool> affected_units();
  Coverage coverage_of(const Solver& solver, const Inference& inference,
                       const std::vector<EntryId>& live);
  void find_solved_files(const Solver& solver, const std::vector<EntryId>& live);

  // remembering.cpp
  void remember_entries(const Solver& solver, const Inference& inference,
                        const std::vector<EntryId>& live);
  void remember_units(const Coverage& coverage, const std::vector<TermId>& faults);

  Context& context_;
  std::string_view bytes_;
  bool uses_all_types_;
  Catalogue catalogue_{context_};
  Memory old_;
  Memory new_;
  enum class Stage : uint8_t { fresh, reading, judged } stage_ = Stage::fresh;
  std::vector<bool> is_changed_;  // By unit of the old memory.
  bool is_all_same_ = false;
  size_t attempts_ = 0;
  size_t wasted_goals_ = 0;
  std::optional<Precedents> precedents_;
  std::optional<Witness> witness_;
  std::vector<uint8_t> states_;  // By predicate, before the checkers have had effects.
  std::vector<FileId> solved_files_;
};

}  // namespace pltypes
