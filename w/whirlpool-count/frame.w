@q methods: clock/wide @>
@*1 The frame of the arms.
The library Highway compiles the arms for each family of processors (\bookref{common}{vectors}), and |count_by_arms|
leads through the best version of |count_batch| to \secref{arms-count}.

@s ShiftRight make_pair
@s Tag int
@s Arms int
@s WordOf int
@(arms.cpp@>=
#include "clock.h"
#define HWY_TARGET_INCLUDE "arms.cpp"
#include "vectors.h"
BEGIN_VECTOR_CODE@;
@<The clock in vectors@>@;
END_VECTOR_CODE@;
#if HWY_ONCE
HWY_EXPORT(count_batch);
Count count_by_arms(const Clock& clock, Index first, void* room)
{
  return HWY_DYNAMIC_DISPATCH(count_batch)(clock, first, room);
}
#endif

@ A |Limb| holds the same limb of several entries, one in each lane.

@<The clock in vectors@>=
typedef hn::CappedTag<std::uint64_t, batch> Tag;
typedef hn::Vec<Tag> Limb;
constexpr size_t width = hn::MaxLanes(Tag());
typedef std::array<Index, width> Labels;
@#
inline Labels everywhere(Index label)
{
  Labels labels;
  labels.fill(label);
  return labels;
}
@#
HWY_INLINE void check(Limb seen)
{
  if (!hn::AllTrue(Tag(), hn::Eq(hn::ShiftRight<limb_bits>(seen), hn::Zero(Tag()))))
    self_check_failed("an entry has outgrown its words");
}
@#
template <size_t limbs> struct WordOf {
  typedef WordOf Word;
  Limb limb[limbs];
  @<Operations on words@>@;
};

@ An |Arms| counts for one vector of prefixes, with tables from the |room| of its worker.

@<The clock in vectors@>=
template <size_t limbs> struct Arms {
  typedef WordOf<limbs> Word;
  @<The arms@>@;
  @<The tables of the arms@>@;
};
@#
Count count_batch(const Clock& clock, Index first, void* room)
{
  Count total = 0;
  for (Index k = first; k < std::min(first + batch, clock.prefixes()); k += Index(width))
    total += clock.limbs() == 2 ? @[Arms<2>(clock, room)@].count(k) : @[Arms<3>(clock, room)@].count(k);
  return total;
}

@ A table is cleared when it is taken, and |fill| passes over its idle entries.

@<The tables of the arms@>=
const Clock clock;
const Index N;
const int up;
Word* room;
std::array<Index, 5> size; // of the table of an arm of |k| edges
std::array<Word*, 5> scratch; // the |hi| for a turn of |k| edges
Pair upper, upper_hi;
Arms(const Clock& job, void* memory) : clock(job), N(job.hours), up(job.up()), @|
  room(static_cast<Word*>(memory)), size(), scratch(), upper(), upper_hi() @+{}
@#
Word* take(int k)
{
  std::memset(static_cast<void*>(room), 0, static_cast<size_t>(size[k]) * sizeof(Word));
  return std::exchange(room, room + size[k]);
}
Pair take_pair(int k) @+{@+ return {take(k), take(k)}; @+}
@#
void fill(int k, Pair t, const Word& value) const
{
  if (k == 0) *t.lo = *t.hi = value;
  else for (Index e = 0; e < N; ++e) fill(k - 1, t + e * size[k - 1], value);
}
