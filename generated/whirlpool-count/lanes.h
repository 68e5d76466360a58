// Tangled from w/whirlpool-count.w. Read docs/whirlpool-count.pdf, and edit the web, not this file.

#pragma once
#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>
#include "common.h"
using std::size_t;

constexpr size_t widest = 8;
typedef std::array<size_t, widest> Gaps;

inline bool next_gaps(Gaps& gaps, size_t n) {
  size_t i = n - 1;
  while (i > 0 && gaps[i - 1] == 0) --i;
  if (i == 0) return false;
  --gaps[i - 1];
  gaps[i] = std::exchange(gaps[n - 1], 0) + 1;
  return true;
}

typedef std::uint32_t Residue;

inline Residue sum_mod(Residue x, Residue y, Residue p) { return std::min(x + y, x + y - p); }

typedef std::int32_t Slot;

struct Wiring {
  std::vector<Slot> e;
  std::array<std::vector<Slot>, widest> direct, indirect;
  std::array<std::vector<Slot>, widest> direct_lines, indirect_lines;
};

struct Seat {
  size_t gap, direct, indirect;
};
struct Opening {
  size_t gap, q, address;
};
struct Layout {
  std::vector<Seat> seats;
  std::vector<Opening> openings;
};

struct Pass {
  const Wiring& wiring;
  const Residue* old;
  Residue* next;
  Residue p;
  bool begins_row;
};

constexpr size_t lanes = 16;
void fill_in_lanes(const Pass& pass, const Layout& layout);

inline void prefetch(const Residue* shelf, const std::vector<Slot>& lines) {
  for (const Slot slot : lines) __builtin_prefetch(shelf + slot);
}

struct Unmarking {
  Residue* ways;
  size_t width, marks, n;
  const std::vector<Gaps>& fewer;
  Residue p;
};
void unmark_in_lanes(const Unmarking& job);
