#include "swi/handles.h"

#include <SWI-Stream.h>

namespace pltypes {
namespace {

// Prolog's default for a blob would write all its bytes.
int write_handle(IOSTREAM* out, atom_t handle, int /*flags*/) {
  PL_blob_t* type = nullptr;
  void* bytes = PL_blob_data(handle, nullptr, &type);
  return Sfprintf(out, "<%s>(%p)", type->name, bytes) >= 0 ? 1 : 0;
}

PL_blob_t blob_named(const char* name) {
  PL_blob_t blob{};
  blob.magic = PL_BLOB_MAGIC;
  blob.flags = PL_BLOB_UNIQUE;
  blob.name = name;
  blob.write = write_handle;
  return blob;
}

PL_blob_t* blob_of(Handle kind) {
  static PL_blob_t type = blob_named("pltypes_type");
  static PL_blob_t dvt = blob_named("pltypes_dvt");
  return kind == Handle::type ? &type : &dvt;
}

}  // namespace

std::string_view bytes_of(Handle kind, term_t handle) {
  void* bytes = nullptr;
  size_t size = 0;
  PL_blob_t* type = nullptr;
  if (PL_get_blob(handle, &bytes, &size, &type) == 0 || type != blob_of(kind)) {
    check(PL_type_error(blob_of(kind)->name, handle));
  }
  return {static_cast<const char*>(bytes), size};
}

void unify_handle(Handle kind, term_t target, std::string_view bytes) {
  check(PL_unify_blob(target, const_cast<char*>(bytes.data()), bytes.size(), blob_of(kind)));
}

std::vector<std::string_view> bytes_of_types(term_t list) {
  std::vector<std::string_view> types;
  const term_t rest = PL_copy_term_ref(list);
  const term_t head = new_term();
  while (PL_get_list(rest, head, rest) != 0) types.push_back(bytes_of(Handle::type, head));
  return types;
}

void unify_types(term_t list, const std::vector<std::string>& types) {
  const term_t rest = PL_copy_term_ref(list);
  const term_t head = new_term();
  for (const std::string& type : types) {
    check(PL_unify_list(rest, head, rest));
    unify_handle(Handle::type, head, type);
  }
  check(PL_unify_nil(rest));
}

}  // namespace pltypes
