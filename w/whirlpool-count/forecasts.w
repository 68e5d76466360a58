@q methods: all @>
@*1 Forecasts.
A long count should say beforehand what it will cost, and a hopeless one should not begin. Each method makes a
|Forecast|. Its memory is worked out; its time is a rule of thumb that was fitted on one machine.\label{forecasts}
@^memory@>

@s Forecast int
@<Forecasts@>=
struct Forecast {
  double seconds, bytes; // the time is for one thread
};
@#
void announce(const Request& request, const Forecast& forecast)
{
  require_memory(forecast.bytes, "this grid");
  const double seconds = forecast.seconds / static_cast<double>(thread_count());
  if (forecast.seconds > 10 || request.has("--progress"))
    remark(fmt::format("{}: expect about {} and {} of memory", request.name, @|
                       describe_seconds(seconds), describe_bytes(forecast.bytes)));
}

@ The sizes of the tables are products such as $27\cdot26\cdot25$, and a hopeless one may not fit in any integer.\label{falling}

@<Forecasts@>=
double falling_power(size_t top, size_t factors) // $|top|\,(|top|-1)\ldots\,$
{
  double product = 1;
  for (size_t k = 0; k < factors; ++k) product *= static_cast<double>(top - k);
  return product;
}
