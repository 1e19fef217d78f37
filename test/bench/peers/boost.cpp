#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>

#include "common.hpp"

using namespace boost;
using Weights = property<edge_weight_t, double, property<edge_weight2_t, double>>;
using Graph = adjacency_list<vecS, vecS, directedS, no_property, Weights>;

int main(int, char** arguments) {
  Instance in(arguments[1]);
  Graph graph(in.order);
  for (int e = 0; e < in.size; e++) add_edge(in.sources[e], in.targets[e], Weights(in.c[e], in.d[e]), graph);
  report(in, [&] {
    std::vector<graph_traits<Graph>::edge_descriptor> cycle;
    return Answer{minimum_cycle_ratio(graph, get(vertex_index, graph), get(edge_weight, graph),
                                      get(edge_weight2, graph), &cycle),
                  0};
  });
}
