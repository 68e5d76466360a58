// Tests run the built programs through a shell, from the top of the project, as a user would.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <map>
#include <numeric>
#include <random>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "support/catch.h"

struct Outcome {
  int status;  // 128 + the signal, if one ended the command
  std::string out, err;
};

// Runs a bash command line, with pipefail, and with the programs first on the PATH.
Outcome run(const std::string& command, const std::string& input = "");

// The standard output of a command that must succeed.
std::string output_of(const std::string& command, const std::string& input = "");

// The command must end with that status, print no result, and name the cause on standard error.
void check_refusal(const std::string& command, int status, const std::string& cause,
                   const std::string& input = "");

// Running the job in that many parts and merging them must print what --quiet prints.
void check_parts(const std::string& job, int parts);

// Builds a variant with `make variant`; afterwards `name` is on the PATH of run().
void build_variant(const std::string& program, const std::string& changes, const std::string& name);

// Pearson's test that the observed counts, one for every possible outcome, are equally likely.
// It fails about once in a million fair trials.
bool looks_uniform(const std::vector<std::size_t>& observed);

// Says that this test cannot run here. It must then return, and is counted as skipped.
void skip_test(const std::string& reason);

// A test that is tagged [.long] begins by saying what it will cost.
void announce_cost(const std::string& cost);

std::string build_folder();  // where make puts what it builds
bool contains(const std::string& text, const std::string& piece);
std::vector<std::string> lines_of(const std::string& text);
// The fenced blocks of a Markdown page that are marked with that language.
std::vector<std::string> blocks_of(const std::string& page, const std::string& language);
std::string sha256(const std::string& text);
std::string shell_word(const std::string& text);  // quoted for the shell
std::string read_file(const std::string& path);
std::string as_utf16(const std::string& ascii);  // little-endian, with a byte-order mark

// A temporary folder that is removed with the object.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();
  const std::string& path() const { return path_; }
  std::string write(const std::string& name, const std::string& text) const;  // returns its path

 private:
  std::string path_;
};
