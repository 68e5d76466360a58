@* Exact counts.
\label{counts}
A machine integer that overflows does not complain; it goes on with a wrong value. Our rule is that an inner loop may
use one only where its book proves that the value fits. Every total is a |Count|, an integer of the library GMP, which
grows as needed. Between the two lies |Wide|, with 128~bits.
@^overflow@>

@<Types@>=
typedef mpz_class Count;
typedef unsigned __int128 Wide;
typedef std::vector<Count> Tally; // a job's result, in a form that can be added

@ @<Declarations@>=
Count to_count(Wide value);
Count factorial(std::uint64_t n);
Count binomial(std::uint64_t n, std::uint64_t k);
void add_to(Tally& sum, const Tally& term);
Tally to_tally(std::span<const std::uint64_t> counts);

@ GMP has no constructor for 128 bits, but it can import any row of bytes. A word of 64 bits must take the same way,
because on some systems, such as macOS, its type is one that GMP does not know.

@c
Count to_count(Wide value)
{
  Count count;
  mpz_import(count.get_mpz_t(), 1, 1, sizeof value, 0, 0, &value);
  return count;
}
@#
Count factorial(std::uint64_t n)
{
  return Count::factorial(to_count(n));
}
@#
Count binomial(std::uint64_t n, std::uint64_t k)
{
  Count count;
  mpz_bin_uiui(count.get_mpz_t(), n, k);
  return count;
}

@ Tallies add place by place, and a short one counts as if padded with zeros.

@c
void add_to(Tally& sum, const Tally& term)
{
  sum.resize(std::max(sum.size(), term.size()));
  for (std::size_t k = 0; k < term.size(); ++k) sum[k] += term[k];
}
@#
Tally to_tally(std::span<const std::uint64_t> counts)
{
  Tally tally;
  for (@[const std::uint64_t count @,:@, counts@]) tally.push_back(to_count(count));
  return tally;
}

@ All text is formatted by the library fmt, which must be taught to print a |Count|.

@s formatter int
@s format_context int
@s iterator int
@<Types@>=
template <> struct @[fmt::formatter<Count> : fmt::formatter<std::string>@] {
  fmt::format_context::iterator format(const Count& count, fmt::format_context& context) const;
};

@ @c
fmt::format_context::iterator fmt::formatter<Count>::format(const Count& count, fmt::format_context& context) const
{
  return fmt::formatter<std::string>::format(count.get_str(), context);
}
