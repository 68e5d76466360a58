@q methods: classic nonatomic:classic @>
@* Running the search.
The tally of a search has two numbers: the number of classes multiplied by~$n!$, and the number of families.
The second is a |Count|, an integer of any size, and with reason. Knuth's program keeps it in 32~bits, which is ample for
five points; but the 75,973,751,474 families on six overflow that seventeen times. His count of the classes is unharmed.
@^tally@>
@^overflow@>

@c
Tally tally_of(const Search& search, unsigned n)
{
  const Count order = factorial(n);
  Count families = 0;
  for (unsigned a = 1; a <= order; ++a) families += to_count(search.classes_with[a]) * (order / a);
  return {to_count(search.classes) * order, families};
}
@#
constexpr Set levels_for(unsigned n) @+{@+ return (1U << n) - 1; @+} // all but the full set

@i horn-count/question.w

@*1 Listing the classes.
In JSON each set is a string, since JSON has no hexadecimal numbers.

@c
std::string family_text(std::span<const Set> sets, std::size_t automorphisms)
{
  return fmt::format("{:x}{}({} aut{})", @| fmt::join(sets, " "), sets.empty() ? "" : " ", @|
                     automorphisms, automorphisms == 1 ? "" : "s");
}
@#
Json sets_in_json(std::span<const Set> sets)
{
  Json words = Json::array();
  for (@[const Set x @,:@, sets@]) words.push_back(fmt::format("{:x}", x));
  return words;
}

@ The lines of a listing are numbered, so one thread makes them all, from the root. Each is written
as soon as it is found.

@c
Tally list_classes(const Request& request, unsigned n, unsigned small, @| Results& results, Progress& progress)
{
  const auto search = std::make_unique<Search>(n, levels_for(n), small);
  std::vector<Set> sets;
  std::size_t number = 0;
  search->on_class = @[[&](const Node& node) {
    progress.advance();
    if (node.family == 0) return;
    sets.clear();
    for (Family rest = node.family; rest != 0; rest = rest_of(rest)) sets.push_back(first_of(rest));
    @<List the class of |node|, whose members are |sets|@>@;
  }@+@];
  put_question(request, n, small, *search);
  search->explore_from(0, 0);
  return tally_of(*search, n);
}

@ @<List the class of |node|...@>=
const std::size_t automorphisms = node.automorphisms->size() + 1;
++number;
if (request.json)
  results.list(fmt::format("{{\"number\":{},\"sets\":[\"{:x}\"]," @| "\"automorphisms\":\"{}\"}}\n", @|
                           number, fmt::join(sets, "\",\""), automorphisms));
else results.list(fmt::format("{}: {}\n", number, family_text(sets, automorphisms)));

@*1 Sharing the search.
\label{sharing}When only the totals are wanted, we cut the tree in the middle, at the first set that contains the
last point. A short search finds the canonical families that end before that level; there are 29,328
of them when $n=6$. Every class begins with exactly one of these, so each is an independent task.

With \.{--part} a job is cut into {\it parts\/} that can run on different machines; each prints its tally, and the
command \.{merge} adds them up. The tasks are dealt to the parts like cards, in the order found. Their sizes differ
wildly, and the large ones come in clumps; so we shuffle our share, which makes the progress bar move evenly.
@^parts@>

@c
std::vector<Family> starting_families(unsigned n, Set middle, unsigned small, @| const Share& share)
{
  std::vector<Family> starts;
  const auto scout = std::make_unique<Search>(n, middle, small);
  const Family required = small_sets(n, small) & before(middle);
  std::size_t found = 0;
  scout->admits = @[[&](const Node& node) {
    if (includes(node.family, required) && share.holds(found++)) starts.push_back(node.family);
    return false; // these are only beginnings, and are not recorded
  }@+@];
  scout->explore_from(0, 0);
  std::ranges::shuffle(starts, std::mt19937_64());
  return starts;
}

@ Each thread has a |Search| of its own, and uses it for one task after another. If we are given a way to |weigh| a
class, the tally gets the total weight as a third number.
@^threads@>

@c
typedef std::function<Wide(const Node&)> Weigh;
@#
Tally count_by_search(const Request& request, unsigned n, unsigned small, @| const Weigh& weigh = nullptr)
{
  const Set middle = (1U << n) / 2;
  const std::vector<Family> starts = starting_families(n, middle, small, request.share);
  std::vector<std::unique_ptr<Search> > searches(thread_count());
  Progress progress(request, "searching", starts.size());
  const auto work = @[[&](std::size_t task, std::size_t worker) {
    @<Let this |worker| explore from |starts[task]|@>@;
    return weight;
  }@+@];
  const Wide weight = parallel_sum<Wide>(starts.size(), work);
  @<Return the sum of what the workers found@>@;
}

@ @<Let this |worker| explore...@>=
const bool fresh = !searches[worker];
if (!searches[worker]) searches[worker] = std::make_unique<Search>(n, levels_for(n), small);
if (fresh && !weigh) put_question(request, n, small, *searches[worker]);
Wide weight = 0;
if (weigh) searches[worker]->on_class = @[[&](const Node& node) @+{@+ weight += weigh(node); @+}@+@];
searches[worker]->explore_from(starts[task], middle);
progress.advance();

@ @<Return the sum of what...@>=
Tally tally(2);
for (@[const auto& search @,:@, searches@])
  if (search) add_to(tally, tally_of(*search, n));
if (weigh) tally.push_back(to_count(weight));
return tally;
