@q methods: none @>
@ A family to be checked is typed as in the listing. The full set may be given or not, as the user likes.

@s FamilyReader int
@c
Status check_command(const Request& request)
{
  const unsigned n = points_wanted(request, most_points_to_check);
  const Input input = read_object(request, 1);
  FamilyReader family = read_family(input, n);
  Row& row = family.row;
  row.back() = false; // the full set is understood
  const std::optional<Report> violation = violation_in(row);
  const Report report = violation ? translated(*violation, family.notation) : class_report(row, n, family.notation);
  Json facts = {{"n", n}};
  if (!family.notation.points.empty()) facts["points"] = family.notation.points;
  facts.update(report.facts);
  print_report(request, {report.text, facts});
  return violation ? Status::no : Status::done;
}
