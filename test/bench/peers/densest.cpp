// The densest subgraph for integer edge weights: Dinkelbach's loop on LEMON's Preflow. It gets the
// reductions of src/problems/densest: load balancing for a first set and a first flow, peeling to a
// core, and each cut as the next region, with the flow carried over.
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <cmath>
#include <numeric>

#include "common.hpp"

using Digraph = lemon::SmartDigraph;
using Integer = long long;

struct Edge {
  int source, target;
  double weight, share;  // the source's share of the weight
};

struct Region {
  int order;
  std::vector<Edge> edges;

  void keep(const std::vector<char>& kept) {
    std::vector<int> renumbered(order);
    int count = 0;
    for (int v = 0; v < order; v++) renumbered[v] = kept[v] ? count++ : -1;
    size_t size = 0;
    for (Edge e : edges) {
      e.source = renumbered[e.source], e.target = renumbered[e.target];
      edges[size] = e;
      size += (e.source | e.target) >= 0;
    }
    edges.resize(size);
    order = count;
  }

  std::vector<double> loads() const {
    std::vector<double> load(order);
    for (auto& e : edges) load[e.source] += e.share, load[e.target] += e.weight - e.share;
    return load;
  }
};

struct Density {
  Integer weight = 0, nodes = 1;
  double value() const { return double(weight) / nodes; }
  bool operator>(const Density& other) const { return weight * other.nodes > other.weight * nodes; }
};

void peel(Region& region, Density best) {
  for (;;) {
    std::vector<double> degree(region.order);
    for (auto& e : region.edges) degree[e.source] += e.weight, degree[e.target] += e.weight;
    std::vector<char> kept(region.order);
    int doomed = 0;
    for (int v = 0; v < region.order; v++) doomed += !(kept[v] = degree[v] >= best.value());
    if (8 * doomed <= region.order) return;
    region.keep(kept);
  }
}

void evenOut(Region& region, std::vector<double>& load) {
  for (auto& e : region.edges) {
    double wanted = e.share - 0.85 * (load[e.source] - load[e.target]);
    double share = std::min(std::max(wanted, 0.0), e.weight);
    load[e.source] += share - e.share, load[e.target] -= share - e.share;
    e.share = share;
  }
}

// The densest set of the most loaded nodes, if it beats `best`. Ranks step by the logarithm of the
// distance from the best density.
Density densestPrefix(const Region& region, const std::vector<double>& load, Density best) {
  const int STEPS = 4096;
  std::vector<int> rank(region.order), nodes(2 * STEPS + 1);
  std::vector<double> weights(2 * STEPS + 1);
  for (int v = 0; v < region.order; v++) {
    float excess = load[v] - best.value();
    int distance = std::clamp(STEPS / 2 + 64 * std::log2(std::abs(excess)), 0.0f, float(STEPS));
    nodes[rank[v] = excess < 0 ? STEPS + distance : STEPS - distance]++;
  }
  for (auto& e : region.edges) weights[std::max(rank[e.source], rank[e.target])] += e.weight;
  Density prefix{0, 0};
  for (int i = 0; i <= 2 * STEPS; i++) {
    prefix.weight += weights[i], prefix.nodes += nodes[i];
    if (prefix > best) best = prefix;
  }
  return best;
}

Density balance(Region& region) {
  Density best = densestPrefix(region, region.loads(), {});
  double before = INFINITY;
  for (int sweeps : {4, 8, 12, 12, 12, 12}) {
    peel(region, best);
    auto load = region.loads();
    for (int sweep = 0; sweep < sweeps; sweep++) evenOut(region, load);
    best = densestPrefix(region, load, best);
    double excess = 0, total = std::accumulate(load.begin(), load.end(), 0.0);
    for (double amount : load) excess += std::max(amount - best.value(), 0.0);
    if (8 * excess * region.edges.size() <= total || (sweeps == 12 && excess > 0.6 * before)) break;
    before = excess;
  }
  return best;
}

// Shrinks the region to the source's side of a minimum cut. Only Preflow's first phase runs.
void cut(Region& region, Density level) {
  Digraph graph;
  graph.reserveNode(region.order + 2);
  graph.reserveArc(2 * region.edges.size() + region.order);
  for (int v = 0; v < region.order + 2; v++) graph.addNode();
  auto node = [&](int v) { return graph.nodeFromId(v); };
  auto source = node(region.order), sink = node(region.order + 1);
  std::vector<Integer> amounts, excess(region.order, -level.weight);
  for (auto& e : region.edges) {
    Integer share = std::llround(level.nodes * e.share), rest = level.nodes * Integer(e.weight) - share;
    graph.addArc(node(e.source), node(e.target)), amounts.push_back(share);
    graph.addArc(node(e.target), node(e.source)), amounts.push_back(rest);
    excess[e.source] += share, excess[e.target] += rest;
  }
  for (int v = 0; v < region.order; v++) {
    excess[v] > 0 ? graph.addArc(source, node(v)) : graph.addArc(node(v), sink);
    amounts.push_back(std::abs(excess[v]));
  }
  Digraph::ArcMap<Integer> capacity(graph);
  for (size_t a = 0; a < amounts.size(); a++) capacity[graph.arcFromId(a)] = amounts[a];

  lemon::Preflow<Digraph, Digraph::ArcMap<Integer>> flow(graph, capacity, source, sink);
  flow.runMinCut();
  for (size_t e = 0; e < region.edges.size(); e++) {
    Integer moved = flow.flow(graph.arcFromId(2 * e)) - flow.flow(graph.arcFromId(2 * e + 1));
    region.edges[e].share = double(amounts[2 * e] - moved) / level.nodes;
  }
  std::vector<char> kept(region.order);
  for (int v = 0; v < region.order; v++) kept[v] = flow.minCut(node(v));
  region.keep(kept);
}

int main(int, char** arguments) {
  Instance in(arguments[1]);
  report(in, [&] {
    Region region{in.order, std::vector<Edge>(in.size)};
    for (int e = 0; e < in.size; e++) region.edges[e] = {in.sources[e], in.targets[e], in.c[e], in.c[e] / 2};
    Density best = balance(region);
    for (int step = 2;; step++) {
      cut(region, best);
      Density found{0, region.order};
      for (auto& e : region.edges) found.weight += e.weight;
      if (!(found > best)) return Answer{best.value(), step};
      best = found;
    }
  });
}
