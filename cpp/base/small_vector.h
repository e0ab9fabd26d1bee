// A vector of plain values that needs no heap while it is short.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <type_traits>

namespace pltypes {

// Unlike those of a std::vector, its elements may change their address when it is moved.
template <typename T, size_t kInline>
class SmallVector {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  using value_type = T;
  using iterator = T*;
  using const_iterator = const T*;

  SmallVector() {}  // With `= default`, value initialisation would fill the buffer.
  explicit SmallVector(size_t count, T value = T()) { resize(count, value); }
  SmallVector(std::initializer_list<T> values) { insert(end(), values); }
  template <std::forward_iterator Iterator>
  SmallVector(Iterator first, Iterator last) {
    insert(end(), first, last);
  }
  SmallVector(const SmallVector& other) { copy(other); }
  SmallVector(SmallVector&& other) noexcept { take(other); }
  ~SmallVector() { release(); }

  SmallVector& operator=(const SmallVector& other) {
    if (this != &other) copy(other);
    return *this;
  }
  SmallVector& operator=(SmallVector&& other) noexcept {
    if (this != &other) {
      release();
      take(other);
    }
    return *this;
  }

  [[nodiscard]] size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  T* data() { return data_; }
  T* begin() { return data_; }
  T* end() { return data_ + size_; }
  T& operator[](size_t index) { return data_[index]; }
  T& front() { return data_[0]; }
  T& back() { return data_[size_ - 1]; }
  [[nodiscard]] const T* data() const { return data_; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  const T& operator[](size_t index) const { return data_[index]; }
  [[nodiscard]] const T& front() const { return data_[0]; }
  [[nodiscard]] const T& back() const { return data_[size_ - 1]; }
  [[nodiscard]] auto rbegin() const { return std::reverse_iterator(end()); }
  [[nodiscard]] auto rend() const { return std::reverse_iterator(begin()); }

  void reserve(size_t count) {
    if (count > capacity_) grow(count);
  }
  void push_back(T value) {
    reserve(size() + 1);
    std::construct_at(data_ + size_++, value);
  }
  void pop_back() { --size_; }
  void clear() { size_ = 0; }
  void resize(size_t count, T value = T()) {
    reserve(count);
    if (count > size_) std::uninitialized_fill(end(), data_ + count, value);
    size_ = static_cast<uint32_t>(count);
  }
  void assign(size_t count, T value) {
    clear();
    resize(count, value);
  }

  // The new elements must not lie in this vector.
  template <std::forward_iterator Iterator>
  void insert(const T* place, Iterator first, Iterator last) {
    const ptrdiff_t index = place - data_;
    const size_t old_size = size_;
    reserve(old_size + static_cast<size_t>(std::distance(first, last)));
    for (; first != last; ++first) std::construct_at(data_ + size_++, *first);
    std::rotate(data_ + index, data_ + old_size, end());
  }
  void insert(const T* place, std::initializer_list<T> values) {
    insert(place, values.begin(), values.end());
  }
  void insert(const T* place, T value) { insert(place, {value}); }

  void erase(T* first, T* last) {
    size_ = static_cast<uint32_t>(std::copy(last, end(), first) - data_);
  }
  void erase(T* place) { erase(place, place + 1); }
  template <typename Unwanted>
  friend void erase_if(SmallVector& values, Unwanted unwanted) {
    values.erase(std::remove_if(values.begin(), values.end(), unwanted), values.end());
  }

  bool operator==(const SmallVector& other) const {
    return std::equal(begin(), end(), other.begin(), other.end());
  }

 private:
  [[nodiscard]] bool is_inline() const { return capacity_ == kInline; }
  T* buffer() { return reinterpret_cast<T*>(buffer_.data()); }

  void release() {
    if (!is_inline()) std::allocator<T>().deallocate(data_, capacity_);
  }

  [[gnu::noinline]] void grow(size_t count) {
    const size_t capacity = std::max(count, size_t{2} * capacity_);
    T* larger = std::allocator<T>().allocate(capacity);
    std::uninitialized_copy(begin(), end(), larger);
    release();
    data_ = larger;
    capacity_ = static_cast<uint32_t>(capacity);
  }

  // A copy of a fixed size takes a few instructions, where one of just the elements takes a call.
  void copy(const SmallVector& other) {
    if (other.size_ <= kInline) {
      std::memcpy(static_cast<void*>(data_), other.data_, sizeof(buffer_));
    } else {
      reserve(other.size_);
      std::uninitialized_copy(other.begin(), other.end(), data_);
    }
    size_ = other.size_;
  }

  void take(SmallVector& other) {
    data_ = other.is_inline() ? buffer() : other.data_;
    std::memcpy(buffer_.data(), other.buffer_.data(), sizeof(buffer_));
    size_ = other.size_;
    capacity_ = other.capacity_;
    other.data_ = other.buffer();
    other.size_ = 0;
    other.capacity_ = kInline;
  }

  alignas(T) std::array<std::byte, kInline * sizeof(T)> buffer_;
  T* data_ = buffer();
  uint32_t size_ = 0;
  uint32_t capacity_ = kInline;
};

}  // namespace pltypes
