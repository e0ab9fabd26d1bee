// The foreign predicates of library(pltypes/domain), and those that its Prolog parts build on.
#include <memory>

#include "handles/handle_store.h"
#include "swi/exporter.h"
#include "swi/handles.h"
#include "swi/importer.h"
#include "swi/job.h"

namespace pltypes {
namespace {

using Work = std::function<bool(HandleStore&)>;

// For results that could depend on the order in which a store of handles has met symbols and
// states.
bool in_new_handle_store(const Work& work) {
  return guarded([&] {
    HandleStore handle_store(heed_signals);
    check(work(handle_store) ? 1 : 0);
  });
}

// The store of handles is taken out while in use, since a signal handler may want one too.
bool in_handle_store(const Work& work) {
  thread_local std::unique_ptr<HandleStore> spare;
  return guarded([&] {
    std::unique_ptr<HandleStore> handle_store = std::move(spare);
    if (!handle_store) handle_store = std::make_unique<HandleStore>(heed_signals);
    const bool succeeded = work(*handle_store);
    if (!handle_store->is_worn()) spare = std::move(handle_store);
    check(succeeded ? 1 : 0);
  });
}

TermStore::Term copy_of(HandleStore& handle_store, term_t term) {
  const fid_t frame = PL_open_foreign_frame();
  check(frame != 0 ? 1 : 0);
  const TermStore::Term copy = Importer(handle_store).copy(term).term;
  PL_discard_foreign_frame(frame);
  return copy;
}

std::string_view type_in(term_t handle) { return bytes_of(Handle::type, handle); }
std::string_view dvt_in(term_t handle) { return bytes_of(Handle::dvt, handle); }

using Binary = std::string (HandleStore::*)(HandleStore::Bytes, HandleStore::Bytes);

Work binary(Handle kind, Binary operation, term_t left, term_t right, term_t result) {
  return [=](HandleStore& handle_store) {
    const std::string_view first = bytes_of(kind, left);
    unify_handle(kind, result, (handle_store.*operation)(first, bytes_of(kind, right)));
    return true;
  };
}

Work test(Handle kind, bool (HandleStore::*holds)(HandleStore::Bytes, HandleStore::Bytes),
          term_t left, term_t right) {
  return [=](HandleStore& handle_store) {
    const std::string_view first = bytes_of(kind, left);
    return (handle_store.*holds)(first, bytes_of(kind, right));
  };
}

void require_variable_names(term_t list) {
  const term_t rest = new_term();
  const int shape = PL_skip_list(list, rest, nullptr);
  if (shape != PL_LIST) check(PL_type_error("list", shape == PL_PARTIAL_LIST ? rest : list));
  const term_t name = new_term();
  for (check(PL_put_term(rest, list)); PL_get_list(rest, name, rest) != 0;) {
    const int type = PL_term_type(name);
    if (type != PL_ATOM && type != PL_INTEGER) check(PL_type_error("dvt_variable", name));
  }
}

Work projection(std::string (HandleStore::*project)(TermStore::Term, HandleStore::Bytes),
                term_t variables, term_t dvt, term_t result) {
  return [=](HandleStore& handle_store) {
    require_variable_names(variables);
    unify_handle(Handle::dvt, result,
                 (handle_store.*project)(copy_of(handle_store, variables), dvt_in(dvt)));
    return true;
  };
}

void unify_typed(term_t term, term_t types, const HandleStore& handle_store,
                 const HandleStore::Typed& typed) {
  unify_shared(term, handle_store, typed.term);
  unify_types(types, typed.types);
}

}  // namespace

PREDICATE(types_of_expressions, 4) {
  return in_handle_store([&](HandleStore& handle_store) {
    HandleStore::Names names{copy_of(handle_store, PL_A2.C_), {}};
    TermStore::Term keys = copy_of(handle_store, PL_A3.C_);
    for (const std::string_view type : bytes_of_types(PL_A3.C_)) {
      names.types.emplace_back(handle_store.name(handle_store.argument(keys, 0)), type);
      keys = handle_store.argument(keys, 1);
    }
    unify_types(PL_A4.C_, handle_store.make_types(copy_of(handle_store, PL_A1.C_), names));
    return true;
  });
}

PREDICATE(types_described, 3) {
  return in_new_handle_store([&](HandleStore& handle_store) {
    unify_shared(PL_A3.C_, handle_store,
                 handle_store.describe(bytes_of_types(PL_A1.C_), copy_of(handle_store, PL_A2.C_)));
    return true;
  });
}

PREDICATE(type_constrained, 2) {
  return in_handle_store([&](HandleStore& handle_store) {
    unify_handle(Handle::type, PL_A2.C_, handle_store.constrained(type_in(PL_A1.C_)));
    return true;
  });
}

PREDICATE(type_integers, 2) {
  return in_handle_store([&](HandleStore& handle_store) {
    unify_shared(PL_A2.C_, handle_store, handle_store.integers(type_in(PL_A1.C_)));
    return true;
  });
}

PREDICATE(type_example, 4) {
  return in_new_handle_store([&](HandleStore& handle_store) {
    const std::string_view inner = type_in(PL_A1.C_);
    const std::optional<HandleStore::Typed> example =
        handle_store.witness(inner, type_in(PL_A2.C_));
    if (example) unify_typed(PL_A3.C_, PL_A4.C_, handle_store, *example);
    return example.has_value();
  });
}

PREDICATE(type_demands, 3) {
  return in_handle_store([&](HandleStore& handle_store) {
    const auto demands = handle_store.demands(copy_of(handle_store, PL_A1.C_), type_in(PL_A2.C_));
    if (demands) unify_types(PL_A3.C_, *demands);
    return demands.has_value();
  });
}

PREDICATE(dvt_of_parts, 3) {
  return in_handle_store([&](HandleStore& handle_store) {
    unify_handle(Handle::dvt, PL_A3.C_,
                 handle_store.make_dvt(copy_of(handle_store, PL_A1.C_), bytes_of_types(PL_A2.C_)));
    return true;
  });
}

PREDICATE(dvt_parts, 3) {
  return in_handle_store([&](HandleStore& handle_store) {
    unify_typed(PL_A2.C_, PL_A3.C_, handle_store, handle_store.dvt_parts(dvt_in(PL_A1.C_)));
    return true;
  });
}

// The folder is compiled in one piece, so the module must be put back.
#pragma push_macro("PROLOG_MODULE")
#undef PROLOG_MODULE
#define PROLOG_MODULE "pltypes_domain"

PREDICATE(type_join, 3) {
  return in_handle_store(binary(Handle::type, &HandleStore::join, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

PREDICATE(type_meet, 3) {
  return in_handle_store(binary(Handle::type, &HandleStore::meet, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

PREDICATE(type_widen, 3) {
  return in_new_handle_store(
      binary(Handle::type, &HandleStore::widen, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

PREDICATE(type_subset, 2) {
  return in_handle_store(test(Handle::type, &HandleStore::is_subset, PL_A1.C_, PL_A2.C_));
}

PREDICATE(dvt_and, 3) {
  return in_handle_store(binary(Handle::dvt, &HandleStore::dvt_and, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

PREDICATE(dvt_or, 3) {
  return in_handle_store(binary(Handle::dvt, &HandleStore::dvt_or, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

PREDICATE(dvt_pseudo_complement, 3) {
  return in_handle_store(
      binary(Handle::dvt, &HandleStore::dvt_pseudo_complement, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

PREDICATE(dvt_implies, 2) {
  return in_handle_store(test(Handle::dvt, &HandleStore::dvt_implies, PL_A1.C_, PL_A2.C_));
}

PREDICATE(dvt_exists, 3) {
  return in_handle_store(projection(&HandleStore::dvt_exists, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

PREDICATE(dvt_forall, 3) {
  return in_handle_store(projection(&HandleStore::dvt_forall, PL_A1.C_, PL_A2.C_, PL_A3.C_));
}

#pragma pop_macro("PROLOG_MODULE")

}  // namespace pltypes
