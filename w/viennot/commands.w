@q methods: all @>
@* The commands.
These limits keep a check to a few hours of one processor, and a count or a picture to seconds. A listing of order~20
has six and a half billion lines.
@^limits@>

@c
constexpr int default_order = 17;
constexpr int most_checked_fast = 25, most_checked_classic = 21;
constexpr int most_counted_fast = 100'000, most_counted_classic = 3000;
constexpr int most_listed = 20, most_drawn = 10'000;

@ @c
size_t order_of(const Request& request, Method method, int most_fast, int most_classic)
{
  if (request.operands.empty()) return default_order;
  if (method == Method::fast) return number_in_range(request.operands[0], "N", 1, most_fast);
  return size_in_range(request.operands[0], "N, for the classic method,", 1, most_classic);
}

@ Three commands close with the same lines, which are worded as Knuth's are.

@c
Report report_of(const Tally& tally)
{
  Report report = {"", {{"by_walls", Json::array()}}};
  Count total = 0;
  for (size_t w = 1; w <= tally.size(); ++w) {
    report.text += fmt::format("Altogether {} cases with {} wall{}.\n", tally[w - 1], w, w > 1 ? "s" : "");
    report.facts["by_walls"].push_back({{"walls", w}, {"cases", tally[w - 1]}});
    total += tally[w - 1];
  }
  report.facts["total"] = total;
  return report;
}

@ Totals are confirmed when they are whole, from one run or from merging many, unless a change file has altered what is
counted (\.{own\_rule}). The |tally| gives the strings by their number of
walls.

@c
Report totals(const Json& parameters, const Tally& tally)
{
  if (parameters.contains("own_rule")) return report_of(tally); // see \bookref{common}{own-rule}
  confirm(number_in_range(parameters.at("bricks").dump(), "bricks", 1, most_checked_fast), tally);
  return report_of(tally);
}

@ A check needs memory only for its first halves. Its first line is written before the search begins, so a job whose
output cannot be written stops at once.

@c
Status check_command(const Request& request)
{
  const Method method = request.method.value_or(Method::fast);
  const size_t n = order_of(request, method, most_checked_fast, most_checked_classic);
  const double halves = binomial(n, n / 2).get_d() / double(request.share.parts);
  require_memory(halves * (method == Method::fast ? 5 : 160), "this check");
  warn_of_bypass(request, method);
  Results results(request, {{"bricks", n}});
  if (!request.json) results.list(fmt::format("Checking Kepler towers with {} bricks...\n", n));
  results.finish(method, method == Method::fast ? check_fast(request, n) : check_classic(request, n));
  return Status::done;
}

@ For \.{count}, the fast method counts strings and the classic one counts towers. Either must
arrive at the Catalan number.

@c
Status count_command(const Request& request)
{
  const Method method = request.method.value_or(Method::fast);
  const size_t n = order_of(request, method, most_counted_fast, most_counted_classic);
  warn_of_bypass(request, method);
  const Tally tally = method == Method::fast ? count_strings(n) : count_towers(n);
  const auto add_up = @[[&] {
  if (std::accumulate(tally.begin(), tally.end(), Count(0)) * (n + 1) != binomial(2 * n, n))
    self_check_failed("the counts do not add up to the Catalan number");
  }@+@];
  check_theorem(request, add_up);
  Results(request, {{"bricks", n}}).finish(report_of(tally));
  return Status::done;
}

@ A listing prints its towers and nothing else, so that it can be piped; with \.{--quiet} it prints how
many there were.

@c
Status list_command(const Request& request)
{
  only_method(request, Method::classic, "list");
  const int n = number_in_range(request.operands[0], "N", 1, most_listed);
  warn_of_bypass(request, Method::classic);
  Results results(request, {{"bricks", n}}, "towers");
  std::vector<std::uint64_t> cases(std::bit_width(n + 1U) - 1);
  @<List every tower of |n| bricks in |results|, counting the |cases|@>@;
  const Tally tally = to_tally(cases);
  if (request.own_rule && (request.quiet || request.json)) results.finish(Method::classic, tally);
  if (request.own_rule) return Status::done;
  check_theorem(request, @[[&] @+{@+ confirm(n, tally); @+}@+@]);
  if (request.quiet || request.json) results.finish(report_of(tally));
  return Status::done;
}

@ Lines are gathered and written 64~KB at a time.

@<List every tower...@>=
{
  Progress progress(request, "listing towers", endings(2 * size_t(n), 0));
  std::string lines; // waiting to be written
  const std::string_view quote = request.json ? "\"" : "";
  const Question<Case> question = own_question();
  const auto deliver = @[[&](const std::string& tower, size_t walls) {
    if (question.is_asked() && !is_wanted(request, question, path_of_line(tower, n))) return progress.advance();
    ++cases[walls - 1];
    progress.advance();
    lines.append(quote).append(tower).append(quote).push_back('\n');
    if (lines.size() < 65536) return;
    results.list(lines);
    lines.clear();
  }@+@];
  Lister lister = {deliver, ""};
  lister.add_wall(2, n);
  results.list(lines);
}

@i viennot/single.w

@*1 The program.
One table serves the parser, the help and the manual page.

@c
int main(int argc, char** argv)
{
  Program program;
  program.name = "viennot";
  program.summary = "a bijection between Kepler towers and nested parentheses";
  @<Describe |program| and give examples@>@;
  @<List the commands of |program|@>@;
  @<Say how a variant finds the method that its change has reached@>@;
  program.totals = totals;
  offer_strict(program, "encode decode draw");
  return run_program(program, argc, argv);
}

@ An entry gives the name of a command, its operands and how many they may be, a line of help, its own options, and
the function that runs it. The check has no name.

@<List the commands...@>=
const Option each = {"--each", "", "take every line, or every argument, as an object of its own"};
const Option samples = {"--samples", "K", "print K towers, a line each (at most 10^9 bricks in all)"};
const Option format = {"--format", "F", "svg (the default) or metapost"};
const Option steps = {"--steps", "K", "show the tower as it stands after K steps of the path"};
program.commands = {@/
  {"", "[N]", 0, 1, fmt::format("check every string of order N both ways (default {})", default_order), @|
    @[{}@], check_command},@/
  {"encode", "STRING", 1, any_number, "the tower of a nested string", {each}, translate_command},@/
  {"decode", "TOWER", 1, any_number, "the nested string of a tower", {each}, translate_command},@/
  {"count", "N", 1, 1, "the totals alone, by formula", @[{}@], count_command},@/
  {"list", "N", 1, 1, "every tower of N bricks, from the definition", @[{}@], list_command},@/
  {"random", "N", 1, 1, "a uniformly random tower", {seed_option(), samples}, random_command},@/
  {"draw", "TOWER", 1, any_number, "a tower (or a string's tower) beside its path", @|
    {format, steps}, draw_command}};

@ A change file may alter one method and leave the default as it was. So a variant must know that there are five routes to
the same totals (\bookref{common}{reach}).

@<Say how a variant...@>=
program.crosschecks = {{{"3", "8", "11"}, {@/
  {"", Method::classic}, {"", Method::fast}, {"list", Method::classic},@/
  {"count", Method::classic}, {"count", Method::fast}}}};
own_question().tell(program);
program.kind_totals = @[[](const Json&, const Tally& tally) {
  const Count cases = std::accumulate(tally.begin(), tally.end(), Count(0));
  return @[Report{fmt::format("{} cases\n", cases), {{"total", cases}}}@];
}@+@];

@ The help quotes the limits from the constants that enforce them.

@<Describe |program|...@>=
program.description = fmt::format(@/
  "Kepler towers with N bricks and W walls correspond to strings of N nested " @/
  "pairs of parentheses whose height is from 2^W - 1 to 2^(W+1) - 2.\n" @/
  "In a tower, commas part the bricks of a ring, semicolons the rings and " @/
  "colons the walls. Quote a string or tower, or give - to read standard input.\n" @/
  "A string may also be written with U/D, N/E, 1/0, +/- or 1/-1, " @/
  "and a tower as nested lists.\n" @/
  "Limits: N up to {} for the check ({} by the classic method), {} for count " @/
  "({} classic) and {} for list; {} bricks for encode, decode and random, " @/
  "and {} for draw.", @/
  most_checked_fast, most_checked_classic, most_counted_fast, most_counted_classic, @|
  most_listed, most_bricks, most_drawn);
program.examples = {@/
  {"12", "check the 208012 strings of order 12"},@/
  {"encode '(()(((())))(()))'", "a string's tower"},@/
  {"decode '1; 2: 1,3; 4'", "a tower's string"},@/
  {"count 100", "how many towers of 100 bricks have 1, 2, ... walls"},@/
  {"list 4", "the 14 towers of four bricks"},@/
  {"random 30 --seed 1", "one of the towers of 30 bricks"},@/
  {"draw '1; 2: 1,3; 4'", "a picture, as SVG"}};
