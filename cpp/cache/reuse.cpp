#include "cache/reuse.h"

#include <algorithm>

namespace pltypes {

bool Reuse::prepare() {
  if (stage_ == Stage::fresh) recall();
  if (stage_ == Stage::reading && read_libraries()) judge();
  return stage_ == Stage::judged;
}

void Reuse::recall() {
  stage_ = Stage::reading;
  try {
    old_ = read_memory(context_, bytes_);
  } catch (const Damaged&) {
    old_ = {};
  }
}

// The entries in a library can only be compared with it once it is read.
bool Reuse::read_libraries() {
  for (const Memory::Unit& unit : old_.units) {
    if (!context_.program[unit.module].read) continue;
    for (const Memory::Lookup& lookup : unit.lookups) {
      if (!lookup.may_read) continue;
      const std::optional<PredId> id = context_.resolver.resolve(lookup.module, lookup.functor);
      if (id && context_.program[*id].declares(Use::Kind::check)) context_.proofs.guarantees(*id);
    }
  }
  return context_.resolver.wanted().empty();
}

// What every result depends on.
Digest Reuse::setting() {
  Digest digest = hash_mix(context_.program.has_delays() ? 1 : 0,
                           uses_all_types_ ? catalogue_.declared_types() : 0);
  for (const uint32_t position : context_.mentions.stored_assignments()) {
    digest = hash_mix(digest, position);
  }
  return digest;
}

void Reuse::judge() {
  stage_ = Stage::judged;
  catalogue_.refresh();
  const bool has_same_names =
      std::all_of(old_.names.begin(), old_.names.end(), [&](const auto& name) {
        return context_.mentions.has_name(context_.symbols.text(name.first)) == name.second;
      });
  if (!has_same_names || old_.setting != setting()) old_ = {};
  for (const Memory::Unit& unit : old_.units) is_changed_.push_back(!is_intact(unit));

  // An entry whose predicate is gone gets an id that no call has.
  constexpr PredId kGone{UINT32_MAX};
  Program& program = context_.program;
  for (uint32_t i = 0; i < old_.entries.size(); ++i) {
    Call& call = old_.entries[i].call;
    const PredId* id = catalogue_.find_predicate(old_.owners[i].name);
    call.predicate = id != nullptr && program.arity(*id) == call.pattern.size() ? *id : kGone;
  }
  for (uint32_t i = 0; i < old_.entries.size(); ++i) {
    const Precedent& entry = old_.entries[i];
    const auto is_lost = [&](const Precedent::Callee& callee) {
      return old_.entries[callee.precedent].call.predicate == kGone ||
             callee.clause >= program[entry.call.predicate].clauses.size();
    };
    if (entry.call.predicate == kGone ||
        std::any_of(entry.callees.begin(), entry.callees.end(), is_lost)) {
      suspect(i);
    }
  }
  precedents_.emplace(old_.entries);
  for (const Route& root : old_.roots) precedents_->add_route(root);

  for (const auto& [file, content] : catalogue_.contents()) new_.files.push_back(content);
  is_all_same_ = new_.files == old_.files && !old_.files.empty() &&
                 std::find(is_changed_.begin(), is_changed_.end(), true) == is_changed_.end();
}

bool Reuse::is_intact(const Memory::Unit& unit) {
  const uint32_t* now = catalogue_.find_unit(unit.key);
  return now != nullptr && catalogue_.units()[*now].fingerprint == unit.fingerprint &&
         std::all_of(unit.lookups.begin(), unit.lookups.end(), [&](const Memory::Lookup& lookup) {
           return catalogue_.interface_of(lookup.module, lookup.functor, lookup.sees_clauses) ==
                  lookup.interface;
         });
}

void Reuse::begin(Solver& solver, Inference& inference) {
  if (!precedents_) return;
  for (size_t i = 0; i < old_.entries.size(); ++i) {
    old_.entries[i].is_offered = !is_changed_[old_.owners[i].unit];
  }
  solver.follow(*precedents_);
  witness_.emplace(context_, solver);
  if (!is_all_same_) return;
  for (const Memory::Root& root : old_.roots)
    inference.adopt(precedents_->call_of(root), root.is_certain);
  for (size_t i = 0; i < old_.entries.size(); ++i) {
    context_.program[old_.entries[i].call.predicate].may_assign =
        (old_.owners[i].state & Catalogue::kAssigns) != 0;
  }
}

Coverage Reuse::settle(Solver& solver, const Inference& inference) {
  context_.assignments.commit();
  if (witness_) witness_->end_solving();
  if (!is_all_same_) catalogue_.refresh();
  const std::vector<EntryId> live = inference.live();
  Coverage coverage = coverage_of(solver, inference, live);
  find_solved_files(solver, live);
  if (!is_all_same_) remember_entries(solver, inference, live);
  new_.setting = setting();
  solver.stop_following();
  return coverage;
}

std::optional<std::string> Reuse::finish(const Coverage& coverage,
                                         const std::vector<TermId>& faults) {
  if (is_all_same_) return std::nullopt;
  remember_units(coverage, faults);
  witness_.reset();
  for (const ConstId name : context_.mentions.asked_names()) {
    new_.names.emplace_back(name, context_.mentions.has_name(context_.symbols.text(name)));
  }
  return write_memory(context_, new_);
}

}  // namespace pltypes
