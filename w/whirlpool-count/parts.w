@q methods: classic @>
@ A job can be run in {\it parts}, perhaps on different machines, and \.{merge} adds up their records (\commonbook).
@^parts@>
In Knuth's method a part takes some of the values of one index. We choose the index of the cell just above the last,
which stays in the frontier for the last $n$ steps. Those are the dearest ones, and in them a part can skip the fibres
of the others. The earlier steps are repeated by every part.

@<The work on one tile@>=
template <typename Entry>
void add_entry(Count& sum, const Entry& entry)
{
  sum += entry;
}
@#
void add_entry(Count& sum, Wide entry) @+{@+ sum += to_count(entry); @+}
@/void add_entry(Count& sum, std::uint64_t entry) @+{@+ sum += to_count(entry); @+}
@#
template <typename Entry>
Count update_tile(const Step<Entry>& step, const Tile& tile,@| const Grid& grid, const Share& share)
{
  const size_t shared_cell = grid.cells() - 1 - grid.columns, axis = shared_cell % step.box.axes;
  Fibre<Entry> fibre(step.t);
  Count total = 0;
  Point x = tile.low;
  do {
    if (step.t > shared_cell && !share.holds(x[axis])) continue;
    step.update(x, tile.born, fibre);
    if (step.last) add_entry(total, fibre.total);
  } while (next_in_tile(x, tile, step.box.axes));
  return total;
}

@ @<Set up |progress|, and the |total|@>=
std::uint64_t work = 0;
for (size_t t = n + 1; t <= last; ++t) work += box.size(t);
Progress progress(request, "filling cells", work);
Count total; // of the entries of the last step

@ The large slabs come first in the list of tiles, so the threads finish at nearly the same time.

@<Take the |step|...@>=
const std::vector<Tile> tiles = tiles_for(box, t);
const auto work_on = @[[&](size_t task, size_t) {
  const Tile& tile = tiles[task];
  Count sum = update_tile(step, tile, grid, request.share);
  size_t entries = t + 1;
  for (size_t k = 0; k < box.axes; ++k) entries *= tile.high[k] - tile.low[k] + 1;
  progress.advance(entries);
  return sum;
}@+@];
total = parallel_sum<Count>(tiles.size(), work_on);

@ The cost is announced beforehand (\secref{forecasts}). In Knuth's box, a |Count| costs its digits and about 40~bytes more.

@<Announce the cost of Knuth's...@>=
const double bytes = bits <= 64 ? 8 : bits <= 128 ? 16 : 40 + static_cast<double>(bits) / 8;
const double updates = falling_power(cells + 1, axes + 1) / static_cast<double>(axes + 1);
announce(request, {updates * (3 + bytes / 4) * 1e-9, bytes * falling_power(cells - 1, axes)});
