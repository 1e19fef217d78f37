// Reads an instance file (see instance-file.js) and times a solver by the rule in timing.js.
#pragma once
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <string>
#include <vector>

inline long peakBytes() {
  std::ifstream status("/proc/self/status");
  long kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return kilobytes * 1024;
}

// In seconds, by the clock that --cpu chooses.
inline double now() {
  static const char* choice = std::getenv("BENCH_CLOCK");
  static const bool cpu = choice && std::string(choice) == "cpu";
  // Under a limit on CPU time, the process's clock moves only in ticks, but the thread's does not.
  timespec time;
  clock_gettime(cpu ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

// With two sides, `order` counts the rows. A dense matrix has no sources or targets.
struct Instance {
  int order, columns, size;
  std::vector<double> c, d, capacities, supplies;
  std::vector<int> sources, targets;
  long bytesBefore;

  explicit Instance(const char* path) {
    std::ifstream file(path, std::ios::binary);
    auto read = [&](auto& values, int count) {
      values.resize(count);
      file.read(reinterpret_cast<char*>(values.data()), count * sizeof(values[0]));
    };
    std::vector<double> header;
    read(header, 4);
    order = header[0];
    columns = header[1];
    size = header[2];
    read(c, size);
    read(d, size);
    read(sources, header[3] ? size : 0);
    read(targets, header[3] ? size : 0);
    bool isFlow = file.peek() != EOF;
    read(capacities, isFlow ? size : 0);
    read(supplies, isFlow ? order : 0);
    bytesBefore = peakBytes();
  }

  int source() const { return std::max_element(supplies.begin(), supplies.end()) - supplies.begin(); }
  int sink() const { return std::min_element(supplies.begin(), supplies.end()) - supplies.begin(); }
};

struct Answer {
  double value;
  int subproblems;  // 0 where the peer runs its own loop
};

template <class Work>
void report(const Instance& instance, Work work) {
  std::vector<double> times;
  Answer answer{};
  for (double total = 0; total < 1 && (times.size() < 5 || total < 0.25); total += times.back()) {
    double start = now();
    answer = work();
    times.push_back(now() - start);
  }
  std::sort(times.begin(), times.end());
  std::printf("{\"seconds\": %.9g, \"value\": %.17g, \"subproblems\": %d, \"bytes\": %ld}\n",
              times[(times.size() - 1) / 2], answer.value, answer.subproblems,
              peakBytes() - instance.bytesBefore);
}
