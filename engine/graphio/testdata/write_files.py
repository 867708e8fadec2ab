"""Writes two graphs into a folder with the default calls of pandas, numpy, SciPy, networkx and igraph."""
import json
import os
import sys

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.io


def write_all(g, prefix):
    def dump(name, value):
        with open(prefix + name, "w") as f:
            json.dump(value, f)

    links = nx.to_pandas_edgelist(g)
    frames = {
        "links": links,
        "renamed": links.set_axis(["node1", "node2", "weight"], axis=1),
        "filtered": links.set_axis(["u", "v", "w"], axis=1).sort_values("w"),
        "matrix": nx.to_pandas_adjacency(g),
    }
    for name, frame in frames.items():
        frame.to_csv(prefix + name + ".csv")
        frame.to_csv(prefix + name + "-no-index.csv", index=False)
        frame.to_excel(prefix + name + ".xlsx")
        frame.to_string(prefix + name + ".txt")
        for orient in ["columns", "index", "split", "values"]:
            frame.to_json(prefix + name + "-" + orient + ".json", orient=orient)
    for orient in ["records", "table"]:
        links.to_json(prefix + orient + ".json", orient=orient)
    links.to_json(prefix + "lines.jsonl", orient="records", lines=True)
    for extension in ["gz", "bz2", "xz", "zip"]:
        links.to_csv(prefix + "links.csv." + extension)
    pd.DataFrame(list(g.edges)).to_csv(prefix + "unnamed.csv")
    pd.crosstab(links.source, links.target).to_csv(prefix + "may-ask-crosstab.csv")
    frames["matrix"].stack().to_csv(prefix + "stacked.csv")

    numbered = nx.convert_node_labels_to_integers(g)
    np.savetxt(prefix + "matrix.np.txt", nx.to_numpy_array(g))
    np.savetxt(prefix + "links.np.txt", np.array(numbered.edges))
    np.savetxt(prefix + "edge-index.np.txt", np.array(numbered.edges).T)
    scipy.io.mmwrite(prefix + "sparse.mtx", nx.to_scipy_sparse_array(g))

    for name in ["edgelist", "weighted_edgelist", "adjlist", "gml", "graphml", "gexf", "pajek"]:
        getattr(nx, "write_" + name)(g, prefix + "nx." + name)
    for name in ["node_link_data", "adjacency_data", "cytoscape_data", "to_dict_of_lists", "to_dict_of_dicts"]:
        dump(name + ".json", getattr(nx, name)(g))
    for name in ["multiline_adjlist", "graph6", "sparse6"]:
        getattr(nx, "write_" + name)(numbered, prefix + "refused-nx." + name)

    h = igraph.Graph(list(numbered.edges))
    h.vs["name"] = [str(v) for v in g]
    h.es["weight"] = [w for _, _, w in g.edges(data="weight")]
    for name in ["edgelist", "ncol", "gml", "graphml", "graphmlz", "pajek", "dot", "adjacency"]:
        getattr(h, "write_" + name)(prefix + "igraph." + name)
    h.write_dimacs(prefix + "igraph.max", 0, 1, capacity="weight")
    dump("igraph-adjlist.json", h.get_adjlist())
    for name in ["lgl", "leda"]:
        getattr(h, "write_" + name)(prefix + "refused-igraph." + name)


graph = nx.barabasi_albert_graph(40, 2, seed=1)
for i, (u, v) in enumerate(graph.edges):
    graph.edges[u, v]["weight"] = 1 + i % 4
write_all(graph, os.path.join(sys.argv[1], "numbers-"))
write_all(nx.relabel_nodes(graph, lambda v: "gene_%d" % v), os.path.join(sys.argv[1], "names-"))
print(json.dumps([v for link in graph.edges for v in link]))
