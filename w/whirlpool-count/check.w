@q methods: none @>
@* Checking a matrix.
The command \.{check} reads a matrix and looks at its blocks in reading order. It shares no code with the sweep, so
it is a fair judge of \.{random}.
\showrun{whirlpool-check}

@c
Report verdict_on(const Matrix& matrix, const Rulebook& rulebook, bool own_pattern)
{
  const std::string kind = own_pattern ? "matching" : "whirlpool";
  Json facts = {{"rows", matrix.size()}, {"columns", matrix[0].size()}, {kind, true}};
  for (size_t i = 1; i < matrix.size(); ++i)
    for (size_t j = 1; j < matrix[0].size(); ++j) {
      const Block block = {matrix[i - 1][j - 1], matrix[i - 1][j], matrix[i][j - 1], matrix[i][j]};
      if (rulebook.at(i, j).contains(relative_order(block))) continue;
      @<Return a report that names this |block|@>@;
    }
  return {fmt::format("This is a {}x{} {} permutation.\n", matrix.size(), matrix[0].size(), kind), facts};
}

@ A block is named as \.{--pattern-at} names it, by the row and column of its top left cell.

@<Return a report that...@>=
facts[kind] = false;
facts["block"] = {{"row", i}, {"column", j}, {"entries", block}, {"order", relative_order(block)}};
return {fmt::format("Not a {} permutation: the block at row {}, column {} is {}: {} {} / {} {}\n", @|
                    kind, i, j, own_pattern ? "not in the pattern" : "no vortex", @|
                    block[0], block[1], block[2], block[3]), facts};
