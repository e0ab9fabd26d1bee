#include "domain/rulc/type_codec.h"

#include <algorithm>

#include "domain/rulc/interning.h"

namespace pltypes {
namespace {

// `none` and `any` keep their numbers.
constexpr uint32_t kFirstState = 2;
// Alone, they need no table. One with a state is longer than a byte.
constexpr char kNoneByte = 0;
constexpr char kAnyByte = 1;

void write_ints(ByteWriter& out, const IntSet& ints) {
  out.number(ints.intervals().size());
  for (const Interval& interval : ints.intervals()) {
    for (const auto& end : {interval.low, interval.high}) out.text(end ? end->to_string() : "");
  }
}

std::optional<Integer> read_bound(ByteReader& in) {
  const std::string_view text = in.text();
  if (text.empty()) return std::nullopt;
  require_intact(is_decimal(text));
  return Integer::parse(text);
}

IntSet read_ints(ByteReader& in) {
  std::vector<Interval> intervals(in.count());
  for (Interval& interval : intervals) interval = {read_bound(in), read_bound(in)};
  return IntSet::covering(std::move(intervals));
}

void write_leaves(SymbolWriter& out, Types& types, const Leaves& leaves) {
  write_ints(out, leaves.ints);
  write_ints(out, leaves.fd);
  out.text(leaves.bound == TypeId::none ? "" : encode_type(types, leaves.bound));
  out.number(leaves.all);
  out.number(raw(leaves.compounds));
  out.number(raw(leaves.dicts));
  out.number(leaves.constants.size());
  for (const ConstId constant : types.symbols().in_stable_order(leaves.constants))
    out.constant(constant);
}

std::vector<TypeId> read_table(std::string_view table, Types& types, bool is_bound);

// The first state of a table is the one that was asked for.
TypeId read_bound_type(std::string_view bytes, Types& types) {
  const std::vector<TypeId> states = read_table(bytes, types, true);
  require_intact(states.size() > kFirstState && types.is_ground(states[kFirstState]));
  return states[kFirstState];
}

Leaves read_leaves(SymbolReader& in, Types& types, bool is_bound) {
  const Symbols& symbols = types.symbols();
  Leaves leaves;
  leaves.ints = read_ints(in);
  leaves.fd = read_ints(in);
  if (const std::string_view bound = in.text(); !bound.empty()) {
    require_intact(!is_bound);
    leaves.bound = read_bound_type(bound, types);
  }
  leaves.all = static_cast<uint8_t>(in.below(UINT8_MAX + 1));
  leaves.compounds = static_cast<Rest>(in.below(raw(Rest::any) + 1));
  leaves.dicts = static_cast<Rest>(in.below(raw(Rest::any) + 1));
  leaves.constants.resize(in.count());
  for (ConstId& constant : leaves.constants) {
    constant = in.constant();
    require_intact(symbols.kind(constant) != ConstKind::integer);
  }
  return leaves;
}

// Functors are sorted by their ids, which differ from run to run.
void read_edges(SymbolReader& in, const Symbols& symbols, uint32_t states, Draft& draft) {
  std::vector<std::pair<FunctorId, std::vector<Ref>>> edges(in.count());
  for (auto& [id, children] : edges) {
    const SymbolReader::Functor& functor = in.functor();
    id = functor.id;
    require_intact(symbols.arity(id) <= in.left());
    children.resize(symbols.arity(id));
    for (Ref& child : children) {
      const uint32_t number = in.below(kFirstState + states);
      require_intact(number != raw(TypeId::none));
      child = number < kFirstState ? type_ref(TypeId::any) : node_ref(number - kFirstState);
    }
    functor.arrange(std::span(children));
  }
  std::sort(edges.begin(), edges.end());
  for (size_t i = 0; i < edges.size(); ++i) {
    require_intact(i == 0 || edges[i - 1].first != edges[i].first);
    draft.add_edge(edges[i].first);
    for (const Ref child : edges[i].second) draft.add_child(child);
  }
}

std::vector<TypeId> read_table(std::string_view table, Types& types, bool is_bound) {
  SymbolReader in(table, types.symbols());
  const uint32_t states = in.count();
  std::vector<LeavesId> leaves;
  Draft draft;
  for (uint32_t i = 0; i < states; ++i) {
    const uint32_t number = in.below(leaves.size() + 1);
    if (number == leaves.size()) {
      leaves.push_back(types.automaton().leaves().intern(read_leaves(in, types, is_bound)));
    }
    draft.add_node(leaves[number]);
    read_edges(in, types.symbols(), states, draft);
  }
  draft.drop_empty_edges();
  std::vector<TypeId> all = intern(types.automaton(), draft);
  all.insert(all.begin(), {TypeId::none, TypeId::any});
  return all;
}

}  // namespace

std::string encode_type(Types& types, TypeId type) {
  if (raw(type) < kFirstState) return {type == TypeId::any ? kAnyByte : kNoneByte};
  TypeWriter writer(types);
  writer.number_of(type);
  return writer.table();
}

TypeId decode_type(Types& types, std::string_view bytes) {
  if (bytes.size() == 1) return bytes[0] == kAnyByte ? TypeId::any : TypeId::none;
  const std::vector<TypeId> states = read_table(bytes, types, false);
  require_intact(states.size() > kFirstState);
  return states[kFirstState];
}

TypeWriter::TypeWriter(Types& types) : SymbolWriter(types.symbols()), types_(types) {
  number_of(TypeId::none);
  number_of(TypeId::any);
}

uint32_t TypeWriter::number_of(TypeId type) {
  const auto [number, is_new] = numbers_.insert(raw(type), static_cast<uint32_t>(numbered_.size()));
  if (is_new) numbered_.push_back(type);
  return *number;
}

std::string TypeWriter::table() {
  SymbolWriter states(types_.symbols());
  FlatMap<uint32_t> leaves;
  for (size_t i = kFirstState; i < numbered_.size(); ++i) {
    const TypeId type = numbered_[i];
    const auto [number, is_new] =
        leaves.insert(raw(types_.automaton()[type].leaves), static_cast<uint32_t>(leaves.size()));
    states.number(*number);
    if (is_new) write_leaves(states, types_, types_.leaves(type));
    states.number(types_.alternatives(type).size());
    const Symbols& symbols = types_.symbols();
    for (const auto& [functor, children] :
         symbols.in_stable_order(types_.alternatives(type), &Alternative::functor)) {
      states.functor(functor);
      for (const uint32_t i : symbols.stable_positions(functor))
        states.number(number_of(children[i]));
    }
  }
  ByteWriter count;
  count.number(numbered_.size() - kFirstState);
  return count.bytes() + states.bytes();
}

TypeReader::TypeReader(std::string_view table, std::string_view bytes, Types& types)
    : SymbolReader(bytes, types.symbols()), types_(read_table(table, types, false)) {}

}  // namespace pltypes
