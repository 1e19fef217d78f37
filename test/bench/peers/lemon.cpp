#include <lemon/bellman_ford.h>
#include <lemon/howard_mmc.h>
#include <lemon/kruskal.h>
#include <lemon/preflow.h>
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

// Dinkelbach's loop on Goldberg's network, in integers, from the density of the whole graph.
// Each node keeps only its net supply or demand, and only the cut phase of Preflow runs.
void densest(const Instance& in) {
  Digraph graph;
  for (int v = 0; v < in.order + 2; v++) graph.addNode();
  auto node = [&](int v) { return graph.nodeFromId(v); };
  auto source = node(in.order), sink = node(in.order + 1);
  std::vector<long long> degree(in.order);
  long long total = 0;
  for (int e = 0; e < in.size; e++) {
    graph.addArc(node(in.sources[e]), node(in.targets[e]));
    graph.addArc(node(in.targets[e]), node(in.sources[e]));
    degree[in.sources[e]] += in.c[e], degree[in.targets[e]] += in.c[e], total += in.c[e];
  }
  for (int v = 0; v < in.order; v++) graph.addArc(source, node(v)), graph.addArc(node(v), sink);
  Digraph::ArcMap<long long> capacity(graph);

  report(in, [&] {
    long long p = total, q = in.order;
    for (int step = 1;; step++) {
      for (int a = 0; a < 2 * in.size; a++) capacity[graph.arcFromId(a)] = q * (long long)in.c[a / 2];
      for (int v = 0; v < in.order; v++) {
        long long supply = q * degree[v] - 2 * p;
        capacity[graph.arcFromId(2 * (in.size + v))] = std::max(supply, 0LL);
        capacity[graph.arcFromId(2 * (in.size + v) + 1)] = std::max(-supply, 0LL);
      }
      Preflow<Digraph, Digraph::ArcMap<long long>> flow(graph, capacity, source, sink);
      flow.runMinCut();
      long long weight = 0, count = 0;
      for (int v = 0; v < in.order; v++) count += flow.minCut(node(v));
      for (int e = 0; e < in.size; e++) {
        if (flow.minCut(node(in.sources[e])) && flow.minCut(node(in.targets[e]))) weight += in.c[e];
      }
      if (weight * q <= p * count) return Answer{double(p) / q, step};
      p = weight, q = count;
    }
  });
}

int main(int, char** arguments) {
  Instance in(arguments[1]);
  std::string job = arguments[2];
  if (job == "howard") onDigraph(in, meanCycle);
  if (job == "bellman-ford") onDigraph(in, negativeCycle);
  if (job == "kruskal") onDigraph(in, [&](auto& graph, auto& weight) { return ratioTree(in, graph, weight); });
  if (job == "preflow") densest(in);
}
