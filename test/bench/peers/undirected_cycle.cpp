// Dinkelbach's loop on LEMON's perfect matching. A node and an edge each become two joined nodes, and
// each half of an edge is joined to both copies of its end. Perfect matchings are then sets of disjoint cycles.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include "common.hpp"

using namespace lemon;
using Weights = SmartGraph::EdgeMap<long long>;

int main(int, char** arguments) {
  Instance in(arguments[1]);
  if (std::string(arguments[3]).find("Mean") != std::string::npos) in.d.assign(in.size, 1);
  SmartGraph graph;
  for (int i = 0; i < 2 * (in.order + in.size); i++) graph.addNode();
  auto join = [&](int a, int b) { graph.addEdge(graph.nodeFromId(a), graph.nodeFromId(b)); };
  // Edge e of the gadget is matched just when edge e of the graph is left out.
  for (int e = 0; e < in.size; e++) join(2 * (in.order + e), 2 * (in.order + e) + 1);
  for (int v = 0; v < in.order; v++) join(2 * v, 2 * v + 1);
  for (int e = 0; e < in.size; e++) {
    for (int copy = 0; copy < 2; copy++) {
      join(2 * (in.order + e), 2 * in.sources[e] + copy);
      join(2 * (in.order + e) + 1, 2 * in.targets[e] + copy);
    }
  }
  Weights weight(graph, 0);

  report(in, [&] {
    long long p = *std::max_element(in.c.begin(), in.c.end()) + 1, q = 1;
    for (int step = 1;; step++) {
      for (int e = 0; e < in.size; e++) weight[graph.edgeFromId(e)] = q * (long long)in.c[e] - p * (long long)in.d[e];
      MaxWeightedPerfectMatching<SmartGraph, Weights> matching(graph, weight);
      matching.run();

      // Each cycle's totals gather at one of its nodes, and the best of them is the next parameter.
      std::vector<int> up(in.order);
      for (int v = 0; v < in.order; v++) up[v] = v;
      auto find = [&](int v) {
        while (up[v] != v) v = up[v] = up[up[v]];
        return v;
      };
      std::vector<long long> c(in.order), d(in.order);
      for (int e = 0; e < in.size; e++) {
        if (!matching.matching(graph.edgeFromId(e))) up[find(in.sources[e])] = find(in.targets[e]);
      }
      for (int e = 0; e < in.size; e++) {
        if (!matching.matching(graph.edgeFromId(e))) c[find(in.sources[e])] += in.c[e], d[find(in.sources[e])] += in.d[e];
      }
      bool improves = false;
      for (int v = 0; v < in.order; v++) {
        if (c[v] * q < p * d[v]) p = c[v], q = d[v], improves = true;
      }
      if (!improves) return Answer{double(p) / q, step};
    }
  });
}
