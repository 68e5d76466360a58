@q methods: deals:classic deals:fast @>
@* Putting the layers together.
\home{deals}\label{dealing}Now we can fill in the four steps of |count_task|. How large must the radix be? Two cards lie
in only one SET. So if the layers have $a$, $b$ and $c$ cards, at most $\min(a,b)\,c$ SETs cross them, and at most
${b\choose2}/3$ and ${c\choose2}/3$ lie within $B$ and~$C$. (We leave $s(A)$ out until the end.) An odd radix spreads
the busy cells evenly over the processor's cache.

Row~$y$ of a table marks the cards that make a SET with~$y$ and some card of~$A$; so the scores are the sum of the rows
of the cards in~$B$. There is a table for each of the three digits.

@<Make the |cells|...@>=
Cells cells(static_cast<std::uint32_t>(std::min(a, b) * c + b * (b - 1) / 6 + c * (c - 1) / 6 + 1) | 1);
const std::array<std::uint32_t, 3> place = {1, cells.radix, cells.radix * cells.radix};
std::array<ScoreTable, 3> rows = @[{}@];
for (std::size_t digit = 0; digit < 3; ++digit)
  for (Card y = 0; y < deck.size(); ++y)
    for (Card z = 0; z < deck.size(); ++z) rows[digit][y][z] = has(task.first, deck.third(y, z)) ? place[digit] : 0;

@ Each of the three second layers puts its scores, and its $s(B)$, into a digit of its own.

@<Define |count_three|...@>=
Halves halves = {static_cast<std::size_t>(deck.size()), c};
const auto count_three = @[[&](const std::vector<SecondLayer>& three, std::uint64_t times) {
  Scores scores = @[{}@];
  std::uint32_t start = 0;
  for (std::size_t digit = 0; digit < 3; ++digit) {
    scores = add_rows(rows[digit], three[digit].cards, scores);
    start += place[digit] * three[digit].sets;
  }
  @<Count the third layers with these |scores|, by the chosen method@>@;
}@+@];

@ Here the two methods part.

@<Count the third layers with...@>=
@<Define |count|, which takes a run of third layers@>@;
if (tables.method == Method::fast) halves.each_run(scores, count);
else walk_layers(deck, scores, 0, static_cast<Card>(deck.size()), static_cast<int>(c), start, times, cells);

@ Three layers can share a counter only if they count equally often, so each waits for two more whose orbits have the
same size. A layer that is left over fills all three digits by itself, and is thus counted three times. So we give the
others a triple weight as well, and divide by~3 at the end.

@<Give it the second layers...@>=
std::map<std::size_t, std::vector<SecondLayer> > waiting; // by the size of the orbit
for (@[const SecondLayer second @,:@, tables.seconds[b]@]) {
  const std::size_t orbit = orbit_size(deck, automorphisms, second);
  if (orbit == 0) continue;
  std::vector<SecondLayer>& three = waiting[orbit];
  three.push_back(second);
  if (three.size() < 3) continue;
  count_three(three, 3 * orbit);
  three.clear();
}
for (@[const auto& few @,:@, waiting@])
  for (@[const SecondLayer alone @,:@, few.second@]) count_three({alone, alone, alone}, few.first);

@ Every choice of $B$ and~$C$ has now been counted three times. That makes less than $3\cdot2^{54}$ in all, so no cell
has overflowed. We still owe every hand the SETs within~$A$, and pay by starting the list with $s(A)$ zeros.
@^overflow@>

@<Return what the |cells|...@>=
Tally hands(sets_within(deck, task.first));
for (@[const std::uint64_t thrice @,:@, cells.by_digit()@]) hands.push_back(to_count(Wide(thrice / 3) * class_size));
return hands;

@* All the tasks.
We list the tasks shape by shape, with the costliest shapes first. The classic
method is there to confirm the fast one, so it takes the affine classes on the middle layer instead of the largest.
Unless those two have the same size, the methods then meet different pairs $(A,B)$, as well as finishing them in
different ways. They agree on every row up to 21 cards; the two differences together make the classic method about six times
as slow there.

@c
std::vector<DealTask> deal_tasks(const LayerDeck& deck, std::size_t size, Method method)
{
  const auto room = static_cast<std::size_t>(deck.size());
  const LayersBySize firsts = canonical_layers(deck, std::min(room, method == Method::fast ? size : size / 2), @|
    @[[&](Layer layer) @+{@+ return !automorphisms_of(deck, layer).empty(); @+}@+@]);
  std::vector<DealTask> tasks;
  for (std::size_t least = size / 3 + 1; least-- > 0;)
    for (std::size_t middle = least; 2 * middle + least <= size; ++middle) {
      std::array<std::size_t, 3> shape = {size - middle - least, middle, least};
      if (shape[0] > room) continue;
      if (method == Method::classic) std::swap(shape[0], shape[1]);
      for (@[const Layer first @,:@, firsts[shape[0]]@]) tasks.push_back({shape, first});
    }
  return tasks;
}

@ @c
void fill_tables(DealTables& tables, std::size_t size)
{
  const LayerDeck& deck = tables.deck;
  const std::size_t most = tables.method == Method::fast ? size / 2 : size;
  const LayersBySize seconds = canonical_layers(deck, std::min(most, static_cast<std::size_t>(deck.size())), @|
    @[[&](Layer layer) @+{@+ return first_shift(deck, layer) == layer; @+}@+@]);
  for (@[const std::vector<Layer>& layers @,:@, seconds@]) {
    tables.seconds.emplace_back().reserve(layers.size());
    for (@[const Layer layer @,:@, layers@]) tables.seconds.back().push_back(second_layer(deck, layer));
  }
  for (std::size_t c = 0; c <= size / 3; ++c) tables.third_sets.push_back(sets_in_each_layer(deck, c));
}

@ A task's hands count once for each arrangement of its shape. Beside each number we keep two multiples of it, for a check
that is explained in \secref{marks}.

@c
Tally marked_hands(const DealTask& task, const Tally& hands)
{
  const auto [a, b, c] = task.shape;
  const int arrangements = a == b && b == c ? 1 : a == b || b == c || a == c ? 3 : 6;
  const Tally marks = {1, binomial(a, 2) + binomial(b, 2) + binomial(c, 2), @|
                       binomial(a, 3) + binomial(b, 3) + binomial(c, 3)};
  Tally tally;
  for (@[const Count& some @,:@, hands@])
    for (@[const Count& ways @,:@, marks@]) tally.emplace_back(arrangements * ways * some);
  while (!tally.empty() && hands[(tally.size() - 1) / 3] == 0) tally.pop_back();
  return tally;
}

@ Progress is measured in third layers. A task has about one second layer for each class under shifts, divided by the
automorphisms of its first; and a pair costs as much to set up as two hundred third layers.

@c
std::uint64_t task_cost(const DealTables& tables, const DealTask& task)
{
  const std::size_t saving = task.shape[2] < 3 ? 1 : automorphisms_of(tables.deck, task.first).size();
  return (tables.seconds[task.shape[1]].size() / saving + 1) * (tables.third_sets[task.shape[2]].size() + 200);
}

@ The tasks are independent, so threads and machines can share them. This function counts a whole row of the table.

@c
Tally count_deals(const Request& request, int dimension, std::size_t size, Method method)
{
  DealTables tables = {LayerDeck(dimension - 1), method};
  fill_tables(tables, size);
  const std::vector<DealTask> tasks = deal_tasks(tables.deck, size, method);
  std::vector<std::uint64_t> costs(request.share.size(tasks.size()));
  for (std::size_t k = 0; k < costs.size(); ++k) costs[k] = task_cost(tables, tasks[request.share.task(k)]);
  Progress progress(request, "deals", std::accumulate(costs.begin(), costs.end(), std::uint64_t(0)));
  const auto work = @[[&](std::size_t k, std::size_t) {
    const DealTask& task = tasks[request.share.task(k)];
    Tally tally = marked_hands(task, count_task(tables, task));
    progress.advance(costs[k]);
    return tally;
  }@+@];
  return parallel_sum<Tally>(costs.size(), work);
}
