// A shortest path from the first node to the last by LEMON's Dijkstra, which stops there.
#include <lemon/dijkstra.h>
#include <lemon/smart_graph.h>

#include "common.hpp"

int main(int, char** arguments) {
  Instance in(arguments[1]);
  lemon::SmartDigraph graph;
  lemon::SmartDigraph::ArcMap<double> length(graph);
  for (int v = 0; v < in.order; v++) graph.addNode();
  for (int e = 0; e < in.size; e++)
    length[graph.addArc(graph.nodeFromId(in.sources[e]), graph.nodeFromId(in.targets[e]))] = in.c[e];
  report(in, [&] {
    lemon::Dijkstra<lemon::SmartDigraph, decltype(length)> search(graph, length);
    auto last = graph.nodeFromId(in.order - 1);
    search.run(graph.nodeFromId(0), last);
    return Answer{search.dist(last), 0};
  });
}
