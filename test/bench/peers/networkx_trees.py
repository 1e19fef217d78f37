"""The k lightest spanning trees by NetworkX's SpanningTreeIterator, on an instance file."""
import itertools
import json
import sys
import time

import networkx as nx
import numpy as np

path, count = sys.argv[1], int(sys.argv[2])
with open(path, "rb") as file:
    size = int(np.fromfile(file, np.float64, 4)[2])
    weights, _ = (np.fromfile(file, np.float64, size) for _ in range(2))
    sources, targets = (np.fromfile(file, np.int32, size) for _ in range(2))

graph = nx.Graph()
graph.add_weighted_edges_from(zip(sources.tolist(), targets.tolist(), weights.tolist()))
start = time.perf_counter()
*_, last = itertools.islice(nx.SpanningTreeIterator(graph), count)
print(json.dumps({"seconds": time.perf_counter() - start, "value": last.size("weight")}))
