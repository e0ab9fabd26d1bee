#include "handles/handle_store.h"

#include "domain/namer.h"
#include "domain/rulc/membership.h"
#include "domain/rulc/too_large.h"
#include "domain/rulc/type_codec.h"
#include "handles/state.h"

namespace pltypes {
namespace {

std::string_view name_of(StandIn::Kind kind) {
  switch (kind) {
    case StandIn::Kind::constrained: return "constrained";
    case StandIn::Kind::fd: return "fd";
    case StandIn::Kind::blob: return "blob";
    case StandIn::Kind::ground_dict: return "ground_dict";
    default: return "open_dict";
  }
}

void add_typedefs(Definitions& definitions, const Terms& terms, TermId list) {
  for (const TermId item : terms.elements(list)) definitions.add(item);
}

}  // namespace

TypeId HandleStore::State::type(Bytes bytes) {
  traffic += bytes.size();
  if (const auto known = decoded.find(bytes); known != decoded.end()) return known->second;
  return decoded[std::string(bytes)] = decode_type(types, bytes);
}

const std::string& HandleStore::State::bytes(TypeId type) {
  std::string& known = encoded[type];
  if (known.empty()) known = encode_type(types, type);
  traffic += known.size();
  return known;
}

void HandleStore::State::require_exact() const {
  if (types.losses() != 0) throw TooLarge();
}

HandleStore::HandleStore(std::function<void()> poll) : state_(std::make_unique<State>()) {
  keep_terms_in(state_->terms);
  state_->symbols.heartbeat.listen(std::move(poll));
}

HandleStore::~HandleStore() = default;

bool HandleStore::is_worn() const {
  return state_->types.losses() != 0 || state_->traffic > kHandleStoreTraffic ||
         state_->terms.size() + state_->types.automaton().size() > kHandleStoreNodes;
}

std::vector<std::string> HandleStore::make_types(Term expressions, const Names& names) {
  Definitions definitions(state_->terms, state_->types);
  add_typedefs(definitions, state_->terms, TermId{names.typedefs});
  for (const auto& [key, type] : names.types) definitions.add(ConstId{key}, state_->type(type));
  std::vector<std::string> made;
  for (const TermId expression : state_->terms.elements(TermId{expressions})) {
    made.push_back(state_->bytes(definitions.instantiate(expression)));
  }
  state_->require_exact();
  return made;
}

HandleStore::Term HandleStore::describe(const std::vector<Bytes>& types, Term tables) {
  Terms& terms = state_->terms;
  Definitions definitions(terms, state_->types);
  add_typedefs(definitions, terms, TermId{tables});
  Namer namer(terms, state_->types, definitions);
  std::vector<TermId> written;
  written.reserve(types.size());
  for (const Bytes type : types) written.push_back(namer.describe(state_->type(type)));
  std::vector<TermId> typedefs = namer.typedefs();
  std::erase_if(typedefs, [&](TermId item) { return !terms.is(item, "typedef", 2); });
  return raw(terms.make("-", {terms.make_list(written), terms.make_list(typedefs)}));
}

std::string HandleStore::join(Bytes a, Bytes b) {
  const TypeId either = state_->types.join(state_->type(a), state_->type(b));
  state_->require_exact();
  return state_->bytes(either);
}

std::string HandleStore::meet(Bytes a, Bytes b) {
  const TypeId both = state_->types.meet(state_->type(a), state_->type(b));
  state_->require_exact();
  return state_->bytes(both);
}

std::string HandleStore::widen(Bytes older, Bytes newer) {
  const TypeId first = state_->type(older);
  return state_->bytes(state_->types.widen(first, state_->type(newer), Rung::merge));
}

std::string HandleStore::constrained(Bytes type) {
  const TypeId closure = state_->types.constrained(state_->type(type));
  state_->require_exact();
  return state_->bytes(closure);
}

bool HandleStore::is_subset(Bytes inner, Bytes outer) {
  const bool holds = state_->types.includes(state_->type(outer), state_->type(inner));
  state_->require_exact();
  return holds;
}

HandleStore::Term HandleStore::integers(Bytes type) {
  Terms& terms = state_->terms;
  std::vector<TermId> ranges;
  for (const auto& [low, high] : state_->types.leaves(state_->type(type)).ints.intervals()) {
    ranges.push_back(terms.make("-", {low ? terms.make_integer(*low) : terms.make("inf"),
                                      high ? terms.make_integer(*high) : terms.make("sup")}));
  }
  return raw(terms.make_list(ranges));
}

std::optional<HandleStore::Typed> HandleStore::witness(Bytes inner, Bytes outer) {
  Terms& terms = state_->terms;
  Types& types = state_->types;
  const TypeId source = state_->type(inner);
  StandIns stand_ins;
  const auto example = types.counterexample(state_->type(outer), source, terms, &stand_ins);
  state_->require_exact();
  if (!example) return std::nullopt;
  std::vector<TermId> pairs;
  std::vector<std::string> limits;
  for (const auto& [kind, variable, state] : stand_ins) {
    pairs.push_back(terms.make("-", {terms.make(name_of(kind)), variable}));
    const Leaves& leaves = types.leaves(state);
    limits.push_back(state_->bytes(kind == StandIn::Kind::fd ? types.ints(leaves.fd)
                                                             : types.constrained(leaves.bound)));
  }
  return Typed{raw(terms.make("-", {*example, terms.make_list(pairs)})), std::move(limits)};
}

std::optional<std::vector<std::string>> HandleStore::demands(Term graph, Bytes type) {
  const Terms& terms = state_->terms;
  const std::span<const TermId> args = terms.args(TermId{graph});
  const auto variables = static_cast<uint32_t>(terms.elements(args[0]).size());
  std::vector<TermId> parts = terms.elements(args[1]);
  for (const TermId equation : terms.elements(args[1])) {
    parts.at(terms.variable(terms.args(equation)[0]) - variables) = terms.args(equation)[1];
  }
  const auto found =
      variable_demands(state_->types, terms, {args[2], variables, parts}, state_->type(type));
  state_->require_exact();
  if (!found) return std::nullopt;
  std::vector<std::string> all;
  for (const TypeId demand : *found) all.push_back(state_->bytes(demand));
  return all;
}

}  // namespace pltypes
