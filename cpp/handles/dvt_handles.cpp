// The DVT operations of a store of handles.
#include <algorithm>

#include "backward/entailment.h"
#include "base/symbol_codec.h"
#include "handles/state.h"

namespace pltypes {
namespace {

std::vector<uint32_t> sorted_variables(const Terms& terms, TermId list) {
  std::vector<uint32_t> variables;
  for (const TermId name : terms.elements(list)) variables.push_back(raw(terms.constant(name)));
  std::ranges::sort(variables);
  return variables;
}

// Integers by value, and then atoms by their text.
bool precedes(const Symbols& symbols, ConstId a, ConstId b) {
  if (symbols.kind(a) != symbols.kind(b)) return symbols.kind(a) == ConstKind::integer;
  return symbols.kind(a) == ConstKind::integer ? symbols.value(a) < symbols.value(b)
                                               : symbols.text(a) < symbols.text(b);
}

// Calls `visit` with the variable and the bytes of the type of each constraint.
template <typename Visit>
void read_constraints(std::string_view conjunct, Symbols& symbols, const Visit& visit) {
  for (SymbolReader in(conjunct, symbols); in.left() > 0;) {
    const ConstId variable = in.constant();
    visit(variable, in.text());
  }
}

}  // namespace

Dvt HandleStore::State::dvt(Bytes bytes) {
  traffic += bytes.size();
  ByteReader in(bytes);
  Dvt all(in.number());
  for (Conjunct& conjunct : all) {
    read_constraints(in.text(), symbols, [&](ConstId variable, Bytes part) {
      conjunct.set(raw(variable), type(part));
    });
  }
  return all;
}

std::string HandleStore::State::bytes(const Dvt& dvt) {
  require_exact();
  std::vector<std::string> conjuncts;
  for (const Conjunct& conjunct : dvt) {
    std::vector<Constraint> constraints = conjunct.constraints;
    std::ranges::sort(constraints, [&](Constraint a, Constraint b) {
      return precedes(symbols, ConstId{a.variable}, ConstId{b.variable});
    });
    SymbolWriter out(symbols);
    for (const Constraint& constraint : constraints) {
      out.constant(ConstId{constraint.variable});
      out.text(bytes(constraint.type));
    }
    conjuncts.push_back(out.bytes());
  }
  std::ranges::sort(conjuncts);
  ByteWriter out;
  out.number(conjuncts.size());
  for (const std::string& conjunct : conjuncts) out.text(conjunct);
  return out.bytes();
}

std::string HandleStore::make_dvt(Term variables, const std::vector<Bytes>& types) {
  const Terms& terms = state_->terms;
  Dvt all;
  size_t next = 0;
  for (const TermId names : terms.elements(TermId{variables})) {
    Conjunct conjunct;
    bool is_possible = true;
    for (const TermId name : terms.elements(names)) {
      is_possible &= state_->domain.constrain(conjunct, raw(terms.constant(name)),
                                              state_->type(types.at(next++)));
    }
    if (is_possible) all.push_back(std::move(conjunct));
  }
  return state_->bytes(state_->domain.reduced(std::move(all)));
}

HandleStore::Typed HandleStore::dvt_parts(Bytes dvt) {
  Terms& terms = state_->terms;
  ByteReader in(dvt);
  std::vector<TermId> lists(in.number());
  std::vector<std::string> types;
  for (TermId& list : lists) {
    std::vector<TermId> names;
    read_constraints(in.text(), state_->symbols, [&](ConstId variable, Bytes type) {
      names.push_back(terms.make_constant(variable));
      types.emplace_back(type);
    });
    list = terms.make_list(names);
  }
  return {raw(terms.make_list(lists)), std::move(types)};
}

std::string HandleStore::dvt_and(Bytes a, Bytes b) {
  return state_->bytes(state_->domain.meet(state_->dvt(a), state_->dvt(b)));
}

std::string HandleStore::dvt_or(Bytes a, Bytes b) {
  return state_->bytes(state_->domain.join(state_->dvt(a), state_->dvt(b)));
}

std::string HandleStore::dvt_pseudo_complement(Bytes given, Bytes wanted) {
  return state_->bytes(state_->domain.pseudo_complement(state_->dvt(given), state_->dvt(wanted)));
}

std::string HandleStore::dvt_exists(Term variables, Bytes dvt) {
  const std::vector<uint32_t> sorted = sorted_variables(state_->terms, TermId{variables});
  return state_->bytes(state_->domain.exists(state_->dvt(dvt), sorted));
}

std::string HandleStore::dvt_forall(Term variables, Bytes dvt) {
  const std::vector<uint32_t> sorted = sorted_variables(state_->terms, TermId{variables});
  return state_->bytes(state_->domain.for_all(state_->dvt(dvt), sorted));
}

bool HandleStore::dvt_implies(Bytes premise, Bytes conclusion) {
  const bool holds = entails(state_->types, state_->dvt(premise), state_->dvt(conclusion));
  state_->require_exact();
  return holds;
}

}  // namespace pltypes
