// A maximum flow on integers, by Boost's push-relabel.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>

#include "common.hpp"

using namespace boost;
using Traits = adjacency_list_traits<vecS, vecS, directedS>;
using Graph = adjacency_list<
    vecS, vecS, directedS, no_property,
    property<edge_capacity_t, long,
             property<edge_residual_capacity_t, long, property<edge_reverse_t, Traits::edge_descriptor>>>>;

int main(int, char** arguments) {
  Instance in(arguments[1]);
  Graph graph(in.order);
  for (int e = 0; e < in.size; e++) {
    auto forward = add_edge(in.sources[e], in.targets[e], graph).first;
    auto backward = add_edge(in.targets[e], in.sources[e], graph).first;
    put(edge_capacity, graph, forward, in.capacities[e]);
    put(edge_reverse, graph, forward, backward);
    put(edge_reverse, graph, backward, forward);
  }
  report(in, [&] { return Answer{double(push_relabel_max_flow(graph, in.source(), in.sink())), 0}; });
}
