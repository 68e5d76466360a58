#include "support/harness.h"

#include <sys/wait.h>
#include <unistd.h>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <numeric>
#include <sstream>

namespace fs = std::filesystem;

Scratch::Scratch() : path_(fs::temp_directory_path() / "enumerata-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw std::runtime_error("cannot create " + path_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& text) const {
  const fs::path file = fs::path(path_) / name;
  fs::create_directories(file.parent_path());
  std::ofstream(file, std::ios::binary) << text;
  return file;
}

std::string read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::string shell_word(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

Outcome run(const std::string& command, const std::string& input) {
  const Scratch scratch;
  scratch.write("in", input);
  scratch.write("command", command + "\n");
  // The time limit only turns a hang into a failure. A sanitizer's report gets a status of its own.
  const std::string line = fmt::format(
      "PATH=\"${{ENUMERATA_BIN:-$PWD/build/bin}}:$PATH\" ASAN_OPTIONS=exitcode=99 "
      "UBSAN_OPTIONS=exitcode=99 timeout 900 bash -o pipefail {0}/command <{0}/in >{0}/out "
      "2>{0}/err",
      shell_word(scratch.path()));
  const int ending = std::system(line.c_str());
  return {WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending),
          read_file(scratch.path() + "/out"), read_file(scratch.path() + "/err")};
}

std::string output_of(const std::string& command, const std::string& input) {
  const Outcome outcome = run(command, input);
  INFO(command << "\n" << outcome.err.substr(0, 4000));
  REQUIRE(outcome.status == 0);
  return outcome.out;
}

void check_refusal(const std::string& command, int status, const std::string& cause,
                   const std::string& input) {
  const Outcome outcome = run(command, input);
  INFO(command << "\nshould say: " << cause << "\nsaid: " << outcome.err.substr(0, 4000));
  CHECK(outcome.status == status);
  CHECK(outcome.out.empty());
  CHECK(contains(outcome.err, cause));
}

void check_parts(const std::string& job, int parts) {
  const Scratch scratch;
  std::string files;
  for (int part = parts - 1; part >= 0; --part) {
    const std::string record = output_of(fmt::format("{} --part {}/{}", job, part, parts));
    files += " " + shell_word(scratch.write(fmt::format("{}.json", part), record));
  }
  const std::string merge = job.substr(0, job.find(' ')) + " merge" + files;
  INFO(job << " in " << parts << " parts");
  CHECK(output_of(merge) == output_of(job + " --quiet"));
  CHECK(output_of(merge + " --json") == output_of(job + " --quiet --json"));
}

void build_variant(const std::string& program, const std::string& changes,
                   const std::string& name) {
  output_of(
      fmt::format("make variant PROGRAM={} CHANGE={} NAME={}", program, shell_word(changes), name));
}

void skip_test(const std::string& reason) {
  fmt::print("skipped: {}: {}\n", Catch::getResultCapture().getCurrentTestName(), reason);
}

void announce_cost(const std::string& cost) {
  // run-suites keeps the output for later, but leaves descriptor 9 open for what cannot wait.
  const std::string line =
      fmt::format("{}: {}\n", Catch::getResultCapture().getCurrentTestName(), cost);
  if (write(9, line.data(), line.size()) < 0) fmt::print("{}", line);
}

bool looks_uniform(const std::vector<std::size_t>& observed) {
  const auto cells = static_cast<double>(observed.size());
  const double expected = std::accumulate(observed.begin(), observed.end(), 0.0) / cells;
  double chi_square = 0;
  for (const std::size_t count : observed) {
    chi_square += std::pow(static_cast<double>(count) - expected, 2) / expected;
  }
  // The cube root of chi-square over its degrees of freedom is nearly normal (Wilson, Hilferty).
  const double variance = 2 / (9 * (cells - 1));
  return std::cbrt(chi_square / (cells - 1)) < 1 - variance + 4.75 * std::sqrt(variance);
}

bool contains(const std::string& text, const std::string& piece) {
  return text.find(piece) != std::string::npos;
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::vector<std::string> blocks_of(const std::string& page, const std::string& language) {
  std::vector<std::string> blocks;
  bool inside = false;
  for (const std::string& line : lines_of(read_file(page))) {
    if (line.starts_with("```")) {
      inside = line == "```" + language;
      if (inside) blocks.emplace_back();
    } else if (inside) {
      blocks.back() += line + "\n";
    }
  }
  return blocks;
}

std::string sha256(const std::string& text) { return output_of("sha256sum", text).substr(0, 64); }

std::string as_utf16(const std::string& ascii) {
  std::string bytes = "\xff\xfe";
  for (const char c : ascii) bytes += {c, '\0'};
  return bytes;
}

std::string build_folder() {
  const char* folder = std::getenv("BUILD");
  return folder == nullptr ? "build" : folder;
}
