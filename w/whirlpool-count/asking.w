@q methods: all @>
@*1 Asking for the clock.
\label{asking}From $8\times8$ to $9\times9$ the sweep needs too much memory, so there the clock is the default.

@<The command for the clock@>=
constexpr std::array<const char*, 5> not_for_clock = {"--cut", "--split", "--no-turn", "--pattern", "--pattern-at"};
@#
bool wants_clock(const Request& request, const Grid& grid)
{
  if (request.method) return request.method == Method::clock;
  if (request.has("--hours")) return true;
  for (@[const char* option @,:@, not_for_clock@])
    if (request.has(option)) return false;
  return request.command->name.empty() && grid.columns >= 8 && grid.rows <= longest_on_clock;
}
