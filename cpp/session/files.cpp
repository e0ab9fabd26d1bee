#include "session/files.h"

#include <cerrno>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <random>

#include "budgets.h"

namespace pltypes {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kDraftExtension = ".pltypes-draft";

// A run that was killed has left them. A younger one may belong to a run that is under way.
void remove_old_drafts(const fs::path& directory) {
  const auto limit = fs::file_time_type::clock::now() - std::chrono::minutes(10);
  std::error_code ignored;
  for (fs::directory_iterator file(directory, ignored), end; file != end; file.increment(ignored)) {
    if (file->path().extension() == kDraftExtension && file->last_write_time(ignored) < limit) {
      fs::remove(file->path(), ignored);
    }
  }
}

std::error_code write_file(const fs::path& path, std::string_view bytes) {
  errno = 0;
  std::ofstream out(path, std::ios::binary);
  out.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  out.close();
  if (out) return {};
  return {errno != 0 ? errno : EIO, std::generic_category()};
}

}  // namespace

std::optional<std::string> file_bytes(const std::string& path) {
  std::error_code error;
  const uintmax_t size = fs::file_size(path, error);
  if (error || size > kCacheBytes) return std::nullopt;
  std::string bytes(size, '\0');
  std::ifstream in(path, std::ios::binary);
  if (!in.read(bytes.data(), static_cast<std::streamsize>(size))) return std::nullopt;
  return bytes;
}

std::optional<std::string> replace_file(const std::string& path, std::string_view bytes) {
  const fs::path directory = fs::path(path).parent_path();
  std::error_code error;
  fs::create_directories(directory, error);
  if (error) return error.message();
  remove_old_drafts(directory);

  const fs::path draft =
      path + "." + std::to_string(std::random_device()()) + std::string(kDraftExtension);
  error = write_file(draft, bytes);
  if (!error) fs::rename(draft, path, error);
  if (!error) return std::nullopt;
  std::error_code ignored;
  fs::remove(draft, ignored);
  return error.message();
}

}  // namespace pltypes
