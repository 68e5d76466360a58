@q methods: classic @>
@* Knuth's method at work.
\label{tiles}The fibres may be taken in any order, but memory is much quicker when it is read from one address to the next. Most
entries of a fibre lie in the same slab as its first. So we take the fibres slab by slab, in the order of those first
entries. A {\it tile\/} is one layer of a slab, and is a good task for a thread, since no two fibres share an entry.
@^tile@>
@^cache@>

@s Tile int
@<Tiles@>=
struct Tile {
  Point low, high; // the first and last index on each axis
  size_t born, fastest; // the step of its slab, and the axis that has stride 1 there
};
@#
std::vector<Tile> tiles_for(const Box& box, size_t t)
{
  std::vector<Tile> tiles;
  const size_t n = box.axes - 1;
  for (size_t s = t - 1; s >= n; --s) {
    @<Add the tiles of the fibres that begin in slab |s|@>@;
  }
  return tiles;
}

@ The first slab is small, and is one tile. A slab that grew along the axis of the fibres holds none of their first
entries. Any other has a layer for each of the $n+1$ values of~$x_s$ that it brought.

@<Add the tiles of the fibres...@>=
Tile tile = {@[{}@], @[{}@], s, (s + 1) % box.axes};
for (size_t j = s - n; j <= s; ++j) tile.high[j % box.axes] = j;
tile.high[t % box.axes] = 0;
const size_t axis = s % box.axes;
if (s == n) tiles.push_back(tile);
else if (axis != t % box.axes)
  for (size_t value = s - n; value <= s; ++value) {
    tile.low[axis] = tile.high[axis] = value;
    tiles.push_back(tile);
  }

@ Within a tile, |x| advances like an odometer, whose wheels are in the order of their strides.

@<Tiles@>=
inline bool next_in_tile(Point& x, const Tile& tile, size_t axes)
{
  for (size_t k = 0, axis = tile.fastest; k < axes; ++k, axis = axis + 1 == axes ? 0 : axis + 1) {
    if (x[axis]++ < tile.high[axis]) return true;
    x[axis] = tile.low[axis];
  }
  return false;
}
