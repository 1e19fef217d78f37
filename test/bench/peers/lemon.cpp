#include <lemon/bellman_ford.h>
#include <lemon/howard_mmc.h>
#include <lemon/kruskal.h>
#include <lemon/min_cost_arborescence.h>
#include <lemon/smart_graph.h>

#include <cmath>
#include <string>

#include "common.hpp"

using namespace lemon;
using Digraph = SmartDigraph;

template <class Work>
void onDigraph(const Instance& in, Work work) {
  Digraph graph;
  for (int v = 0; v < in.order; v++) graph.addNode();
  Digraph::ArcMap<double> cost(graph);
  for (int e = 0; e < in.size; e++) {
    cost[graph.addArc(graph.nodeFromId(in.sources[e]), graph.nodeFromId(in.targets[e]))] = in.c[e];
  }
  report(in, [&] { return work(graph, cost); });
}

Answer meanCycle(const Digraph& graph, const Digraph::ArcMap<double>& cost) {
  HowardMmc<Digraph, Digraph::ArcMap<double>> howard(graph, cost);
  howard.run();
  return {howard.cycleMean(), 0};
}

// The value is 0 where there is no negative cycle.
Answer negativeCycle(const Digraph& graph, const Digraph::ArcMap<double>& cost) {
  BellmanFord<Digraph, Digraph::ArcMap<double>> search(graph, cost);
  search.init(0);
  return {search.checkedStart() ? 0.0 : -1.0, 0};
}

// From node 0.
Answer arborescence(const Digraph& graph, const Digraph::ArcMap<double>& cost) {
  MinCostArborescence<Digraph, Digraph::ArcMap<double>> search(graph, cost);
  search.run(graph.nodeFromId(0));
  return {search.arborescenceCost(), 0};
}

// Dinkelbach's loop from L = 0, until the ratio stops falling.
Answer ratioTree(const Instance& in, const Digraph& graph, Digraph::ArcMap<double>& weight) {
  double best = INFINITY;
  for (int step = 1;; step++) {
    double level = step == 1 ? 0 : best, c = 0, d = 0;
    for (int e = 0; e < in.size; e++) weight[graph.arcFromId(e)] = in.c[e] - level * in.d[e];
    std::vector<Digraph::Arc> tree;
    kruskal(graph, weight, std::back_inserter(tree));
    for (auto arc : tree) c += in.c[graph.id(arc)], d += in.d[graph.id(arc)];
    if (c / d >= best) return {best, step};
    best = c / d;
  }
}

int main(int, char** arguments) {
  Instance in(arguments[1]);
  std::string job = arguments[2];
  if (job == "howard") onDigraph(in, meanCycle);
  if (job == "bellman-ford") onDigraph(in, negativeCycle);
  if (job == "arborescence") onDigraph(in, arborescence);
  if (job == "kruskal") onDigraph(in, [&](auto& graph, auto& weight) { return ratioTree(in, graph, weight); });
}
