@q methods: none @>
@*1 Single towers.
The commands \.{encode}, \.{decode} and \.{random} each arrive at a path. As text they print its
tower or its string; as JSON they tell everything.

@c
Report describe(const Path& path, bool as_tower, bool json)
{
  if (!as_tower && !json) return {path + "\n", Json()};
  const Tower tower = encode(path);
  const std::string notation = notation_of(tower);
  if (!json) return {notation + "\n", Json()};
  const Json facts = {{"string", path}, {"tower", notation}, {"bricks", path.size() / 2}, @|
                      {"walls", tower.size()}, {"height", height_of(path)}};
  return {facts.dump() + "\n", facts};
}

@ These results have no totals, so there is nothing for \.{--quiet} to cut them down to.

@c
Request unhushed(Request request)
{
  request.quiet = false;
  return request;
}

@ With \.{--each}, every line is an object of its own. None is translated until all have been read, so a mistake in the
last does not leave half an answer.

@s Expected int
@c
Status translate_command(const Request& asked)
{
  const Request request = unhushed(asked);
  const bool encoding = request.command->name == "encode";
  only_method(request, Method::fast, request.command->name);
  const Input input = read_object(request);
  warn_of_bypass(request, Method::fast);
  const bool each = request.has("--each");
  Results results(request, Json::object(), "towers");
  const auto print = @[[&](const Path& path) {
    if (each) results.list(describe(path, encoding, request.json).text);
    else print_report(request, describe(path, encoding, request.json));
  }@+@];
  read_paths(input, encoding ? Expected::path : Expected::tower, each, path_of_bricks, print);
  if (each) results.finish(Report());
  return Status::done;
}

@ A random tower is the tower of a random path. With \.{--samples} the results are a listing, as with \.{--each}.

@c
Status random_command(const Request& asked)
{
  const Request request = unhushed(asked);
  only_method(request, Method::fast, "random");
  const int n = number_in_range(request.operands[0], "N", 1, most_bricks);
  const int samples = request.number("--samples", 1, 1'000'000'000 / n, 1);
  make_room(n);
  warn_of_bypass(request, Method::fast);
  Random random(request);
  const auto sample = @[[&] @+{@+ return describe(random_path(n, random), true, request.json); @+}@+@];
  Results results(request, {{"seed", std::to_string(random.seed)}}, "towers");
  if (request.has("--samples")) {
    Progress progress(request, "choosing towers", samples);
    for (int k = 0; k < samples; ++k, progress.advance()) results.list(sample().text);
  }
  results.finish(request.has("--samples") ? Report() : sample());
  return Status::done;
}

@ A picture shows both objects, so \.{draw} accepts either.

@c
Status draw_command(const Request& request)
{
  only_method(request, Method::fast, "draw");
  if (request.json) refuse("draw prints a picture, not JSON; decode --json gives the facts");
  const std::string format = request.has("--format") ? lower_case(request.options.at("--format")) : "svg";
  if (format != "svg" && format != "metapost") refuse("--format must be svg or metapost, not '" + format + "'");
  const Input input = read_object(request);
  Path path;
  read_paths(input, Expected::either, false, path_of_bricks, @[[&](const Path& only) @+{@+ path = only; @+}@+@]);
  if (path.size() / 2 > most_drawn)
    refuse(fmt::format("{} bricks are past the limit of {} for a picture", path.size() / 2, most_drawn));
  warn_of_bypass(request, Method::fast);
  const int length = static_cast<int>(path.size());
  write_out(picture_of(path, request.number("--steps", 0, length, length), format == "svg"));
  return Status::done;
}
