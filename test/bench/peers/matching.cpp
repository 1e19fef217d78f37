// LEMON's weighted matchings, in integers and with their fractional start.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <string>

#include "common.hpp"

using namespace lemon;
using Weights = SmartGraph::EdgeMap<long long>;

struct Totals {
  long long c = 0, d = 0;
};

template <template <class, class> class Matching>
Totals solve(const Instance& in, const SmartGraph& graph, const Weights& weight) {
  Matching<SmartGraph, Weights> matching(graph, weight);
  matching.run();
  Totals totals;
  for (int e = 0; e < in.size; e++) {
    if (matching.matching(graph.edgeFromId(e))) totals.c += in.c[e], totals.d += in.d[e];
  }
  return totals;
}

int main(int, char** arguments) {
  Instance in(arguments[1]);
  std::string job = arguments[2];
  SmartGraph graph;
  for (int v = 0; v < in.order; v++) graph.addNode();
  for (int e = 0; e < in.size; e++) {
    graph.addEdge(graph.nodeFromId(in.sources[e]), graph.nodeFromId(in.targets[e]));
  }
  Weights weight(graph);
  auto weigh = [&](long long q, long long p, long long bonus) {
    for (int e = 0; e < in.size; e++) {
      weight[graph.edgeFromId(e)] = q * (long long)in.c[e] - p * (long long)in.d[e] + bonus;
    }
  };

  report(in, [&] {
    if (job == "heaviest") {
      weigh(1, 0, 0);
      return Answer{double(solve<MaxWeightedMatching>(in, graph, weight).c), 0};
    }
    if (job == "perfect") {
      weigh(-1, 0, 0);
      return Answer{double(solve<MaxWeightedPerfectMatching>(in, graph, weight).c), 0};
    }
    // Dinkelbach's loop from L = 0. A bonus for each edge keeps to the largest matchings.
    Totals best{0, 1};
    for (int step = 1;; step++) {
      weigh(best.d, best.c, 1LL << 50);
      Totals next = solve<MaxWeightedMatching>(in, graph, weight);
      if (next.c * best.d <= best.c * next.d) return Answer{double(best.c) / best.d, step};
      best = next;
    }
  });
}
