namespace RenEEL.IO;

/// <summary>A file format for graphs.</summary>
public enum GraphFormat
{
    /// <summary>One edge a line, as <c>source target [weight]</c>: SNAP, KONECT and NCOL files.</summary>
    EdgeList,

    /// <summary>A table of edges, with commas, semicolons, tabs or bars between its columns.</summary>
    Csv,

    /// <summary>One node a line, followed by its neighbours.</summary>
    AdjacencyList,

    /// <summary>A table of weights, with node names above its columns and before its rows, or with no names.</summary>
    Matrix,

    /// <summary>The METIS format of the DIMACS challenge.</summary>
    Metis,

    /// <summary>A Matrix Market file, sparse or dense.</summary>
    MatrixMarket,

    /// <summary>A Pajek network.</summary>
    Pajek,

    /// <summary>The Graph Modelling Language.</summary>
    Gml,

    /// <summary>GraphML.</summary>
    GraphML,

    /// <summary>Gephi's Graph Exchange XML Format.</summary>
    Gexf,

    /// <summary>Nodes and links in JSON, as networkx, d3, Cytoscape and VOSviewer write them.</summary>
    Json,

    /// <summary>Cytoscape's Simple Interaction Format: a node, a relation and further nodes on each line.</summary>
    Sif,

    /// <summary>A Parquet table of edges. It needs the package RenEEL.IO.Parquet.</summary>
    Parquet,

    /// <summary>A sparse matrix, as scipy's <c>save_npz</c> writes it.</summary>
    Npz,
}
