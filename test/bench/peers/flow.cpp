// Flows on integers with LEMON: Preflow, NetworkSimplex, CostScaling, and Dinkelbach's loop on the
// simplex. Supplies must balance.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <cmath>

#include "common.hpp"

using Digraph = lemon::SmartDigraph;
using Integer = long long;

struct Network {
  Digraph graph;
  Digraph::ArcMap<int> capacity{graph};
  Digraph::ArcMap<Integer> cost{graph};
  Digraph::NodeMap<int> supply{graph};

  explicit Network(const Instance& in) {
    for (double amount : in.supplies) supply[graph.addNode()] = std::isinf(amount) ? 0 : amount;
    for (int e = 0; e < in.size; e++) {
      auto arc = graph.addArc(graph.nodeFromId(in.sources[e]), graph.nodeFromId(in.targets[e]));
      capacity[arc] = std::min(in.capacities[e], 1e9), cost[arc] = in.c[e];
    }
  }
};

template <class Solver>
Answer cheapest(Network& net) {
  Solver solver(net.graph);
  solver.upperMap(net.capacity).costMap(net.cost).supplyMap(net.supply).run();
  return {solver.template totalCost<double>(), 0};
}

// The weights (dx')c - (cx')d would overflow the potentials, so each step rounds c - Ld to 20 binary places.
Answer leastRatio(Network& net, const Instance& in) {
  lemon::NetworkSimplex<Digraph, int, Integer> solver(net.graph);
  solver.upperMap(net.capacity).supplyMap(net.supply);
  double best = 0;
  for (int step = 1;; step++) {
    for (int e = 0; e < in.size; e++) net.cost[net.graph.arcFromId(e)] = std::llround((in.c[e] - best * in.d[e]) * (1 << 20));
    solver.costMap(net.cost).run();
    double above = 0, below = 0;
    for (int e = 0; e < in.size; e++) {
      int flow = solver.flow(net.graph.arcFromId(e));
      above += flow * in.c[e], below += flow * in.d[e];
    }
    if (step > 1 && above / below >= best) return {best, step};
    best = above / below;
  }
}

int main(int, char** arguments) {
  Instance in(arguments[1]);
  std::string method = arguments[2], call = arguments[3];
  Network net(in);
  report(in, [&] {
    if (call == "minimumRatioFlow") return leastRatio(net, in);
    if (method == "simplex") return cheapest<lemon::NetworkSimplex<Digraph, int, Integer>>(net);
    if (method == "scaling") return cheapest<lemon::CostScaling<Digraph, int, Integer>>(net);
    lemon::Preflow<Digraph> flow(net.graph, net.capacity, net.graph.nodeFromId(in.source()), net.graph.nodeFromId(in.sink()));
    flow.run();
    return Answer{double(flow.flowValue()), 0};
  });
}
