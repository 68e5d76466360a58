@q methods: all @>
@* The command line.
All that remains is to connect these functions to the outside world. Without an argument the program works on
five points, the largest case whose listing a person might want to leaf through.

@c
constexpr int default_points = 5;
constexpr int most_points = 7;
@#
unsigned points_wanted(const Request& request, int most)
{
  if (request.operands.empty()) return default_points;
  return static_cast<unsigned>(number_in_range(request.operands[0], "N", 0, most));
}

@ The option \.{--closed-sizes} comes down to the number |small| of \secref{required}. The sizes themselves go into the
description of the |job|, in order and without repetitions, so that parts of different jobs cannot be merged.

@c
unsigned read_closed_sizes(const Request& request, unsigned n, Json& job)
{
  if (!request.has("--closed-sizes")) return 0;
  std::vector<unsigned> sizes;
  @<Read the |sizes|, and sort them@>@;
  job["closed_sizes"] = sizes;
  std::erase(sizes, n); // the full set is a member anyway
  return sizes.empty() ? 0 : sizes.back() + 1;
}

@ @<Read the |sizes|...@>=
for (@[const std::string& list @,:@, request.all("--closed-sizes")@]) {
  const std::vector<std::string_view> words = split(list, ", ");
  if (words.empty()) refuse("--closed-sizes needs a list of sizes, such as 0,1");
  for (@[const std::string_view word @,:@, words@])
    sizes.push_back(static_cast<unsigned>(@|
      number_in_range(word, "a size in --closed-sizes", 0, static_cast<int>(n))));
}
std::ranges::sort(sizes);
sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());

@ @c
Option closed_sizes_option()
{
  return {"--closed-sizes", "LIST", "only the families that contain every set of these sizes, such as 0,1"};
}

@ The closing line is made from the tally alone, which may be the sum of many parts. Here the factor $n!$ is
divided out. For the fast method that is a test, though not a strong one. An arbitrary error in the identity's term
passes it only one time in~$n!$; but the term of the 120 permutations of type \.{6} on six points, say, is multiplied
by~120, and an error there passes one time in six.
@^tally@>

@c
Report totals(const Json& job, const Tally& tally)
{
  const int n = number_in_range(job.at("n").dump(), "N", 0, most_points);
  const Count order = factorial(static_cast<unsigned>(n));
  @<If the job is a second count, return its report@>@;
  if (tally.at(0) % order != 0) self_check_failed("the number of classes is not a whole number");
  const Count classes = tally.at(0) / order;
  return {fmt::format("Altogether {} solutions (reduced from {}).\n", classes, tally.at(1)), @|
          {{"classes", classes}, {"labelled", tally.at(1)}}};
}

@ The classes are listed when there are fewer than six points, or on request. Only the search can do that.

@c
Status count_command(const Request& request)
{
  const unsigned n = points_wanted(request, most_points);
  @<Refuse if a variant has made the search the default, and |n| is beyond it@>@;
  Json job = {{"n", n}};
  const unsigned small = read_closed_sizes(request, n, job);
  Results results(request, job);
  if (request.has("--list") && request.has("--part"))
    refuse("--list does not go with --part, which prints only a record");
  const bool listing = results.wants_listing() && (n < word_points || request.has("--list"));
  Method method = request.method.value_or(Method::fast);
  if (listing) method = only_method(request, Method::classic, "the listing (which --quiet turns off)");
  if (method == Method::classic && n > word_points)
    refuse(fmt::format("the classic method, which also makes the listing, stops at N = {}; " @|
                       "beyond that there are too many classes to visit", word_points));
  warn_of_bypass(request, method);
  Tally tally;
  @<Compute |tally| by the chosen |method|@>@;
  results.finish(method, tally);
  return Status::done;
}

@ Whoever has changed the search may not know that it is now the default (\bookref{common}{reach}). This sort of refusal
tells them.

@<Refuse if a variant has made...@>=
if (n > word_points && request.method == Method::classic && !request.why_this_method.empty())
  throw TooLarge(fmt::format("the classic method stops at N = {}", word_points));

@ The listing for six points has a hundred million lines. Its progress bar needs to know that beforehand, and
asks the fast method; the totals that are printed are the search's own.

@<Compute |tally|...@>=
if (method == Method::fast) tally = tally_of(burnside_terms(request, n, small, most_splits, request.share));
else if (!listing) tally = count_by_search(request, n, small);
else {
  const Count lines = tally_of(burnside_terms(Request(), n, small, most_splits, Share()))[0] / factorial(n);
  Progress progress(request, "listing", lines.get_ui());
  tally = list_classes(request, n, small, results, progress);
}

@i horn-count/verdict.w

@i atoms/nonatomic.w
@i atoms/weights.w
@i atoms/floors.w
@i atoms/terms.w

@*1 The main program.
One description of the commands serves the parser, the help and the manual page.

@c
int main(int argc, char** argv)
{
  Program program;
  program.name = "horn-count";
  @<Say what the program counts@>@;
  @<Give examples@>@;
  @<Offer the count and \.{check}@>@;
  @<Offer the \.{burnside} command@>@;
  @<Offer the \.{nonatomic} command@>@;
  @<Say how a variant finds the method that its change has reached@>@;
  program.totals = totals;
  offer_strict(program, "check");
  return run_program(program, argc, argv);
}

@ A change file may alter one method and leave the other as it was. So a variant must know which routes lead to
the answer, the plainest first, and which options call for which (\bookref{common}{reach}).

@<Say how a variant...@>=
program.crosschecks = {{{"2", "3", "4", "5", "5 --closed-sizes 0,1"}, @|
  {{"", Method::classic}, {"", Method::fast}, {"burnside", Method::classic}, {"burnside", Method::fast}}}};
program.methods_with = {{"--splits", {Method::fast}}};
own_question().tell(program);
program.kind_totals = totals;

@ @<Give examples@>=
program.examples = {@/
  {"3", "list the classes on three points"},@/
  {"6 --quiet", "count those on six"},@/
  {"5 --quiet --method classic", "count those on five by visiting every one"},@/
  {"6 --closed-sizes 0,1", "count the atomic lattices on six atoms"},@/
  {"check 3 4 5 6 7 0 1 2 3", "find a family's line in the listing"}};

@ @<Offer the count and...@>=
program.commands = {@/
  {"", "[N]", 0, 1, @| fmt::format("count on N points (default {}); list the classes if N < 6", default_points), @|
   {{"--list", "", "list the classes even if N = 6"}, closed_sizes_option()}, count_command},@/
  {"check", "N SET...", 2, any_number, @|
   "is this family closed, and what is its canonical form? (- reads standard input)", @[{}@], check_command}};

@ @<Say what the program counts@>=
program.summary = "count closure operators";
program.description = @|
  "Counts the families of subsets of N points that contain the full set and are " @|
  "closed under intersection, both up to renaming the points and in all. " @|
  "These are the closure operators, or definite Horn functions.\n" @|
  "A set is written in hexadecimal, with bit i for point i. The listing leaves out " @|
  "the full set, and has no line for the family that contains nothing else.\n" @|
  "check also takes sets of points, such as {} {1} {1,2} or [[0],[0,1]], " @|
  "with numbers or names, and answers in kind.\n" @|
  "Limits: N is at most 7 for counting, 6 for the classic method and the listing, " @|
  "and 8 for check. N = 7 takes about a minute of processor time, " @|
  "and up to 300 MB for each thread.";
