// The table in which one summary is solved, and which notes what it reads.
#pragma once

#include "solver/solver.h"
#include "solver/summaries.h"

namespace pltypes {

inline AnswerSource::Answer answer_of(EntryId id, const Entry& entry) {
  return {id, entry.success ? &*entry.success : nullptr, entry.assigned, entry.calls_unknown};
}

class Summaries::Table : public Solver {
 public:
  Table(Summaries& summaries, Task& task);

  std::unique_ptr<Summary> run();
  Answer answer(const Call& call) override;

 private:
  struct GivesUp {};

  Answer answer_unseen(const Call& call);
  AssignedId hidden_assignments(ModuleId module) override;
  void note_inputs();
  void publish(std::span<const EntryId> roots);

  Summaries& summaries_;
  Context& shared_;
  Task& task_;
  std::unique_ptr<Summary> summary_ = std::make_unique<Summary>();
  FlatMap<uint32_t> uses_;  // By call: its place in the summary.
  Resolver::Log log_;
  std::vector<ModuleId> guesses_;
};

}  // namespace pltypes
