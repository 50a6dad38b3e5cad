namespace RenEEL.IO.Tests;

/// <summary>One small graph in every format.</summary>
internal static class OwnFiles
{
    public const string Named = "Zoë-Bob:1.5 Zoë-Al:2 Bob-Al:3 Al-Cy";
    public const string Numbered = "1-2:1.5 1-3:2 2-3:3 3-4";

    public static IReadOnlyList<(string Name, string Text, string Graph)> All { get; } =
    [
        ("g.ncol", "# friends\nZoë Bob 1.5\nZoë Al 2\nBob Al 3\nAl Cy 1\n", Named),
        ("g.txt", "1 2 1.5\n1 3 2\n2 3 3\n3 4 1\n", Numbered),
        ("g.csv", "source,target,weight\nZoë,Bob,1.5\n\"Zoë\",Al,2\nBob,Al,3\nAl,Cy,1\n", Named),
        ("g.tsv", "from\tto\tweight\nZoë\tBob\t1.5\nZoë\tAl\t2\nBob\tAl\t3\nAl\tCy\t1\n", Named),
        ("matrix.csv", ",Zoë,Bob,Al,Cy\nZoë,0,1.5,2,0\nBob,0,0,3,0\nAl,0,0,0,1\nCy,0,0,0,0\n", Named),
        ("g.adjlist", "Zoë Bob Al\nBob Al\nAl Cy\nCy\n", "Zoë-Bob Zoë-Al Bob-Al Al-Cy"),
        ("g.graph", "% c\n4 4 1\n2 1.5 3 2\n1 1.5 3 3\n1 2 2 3 4 1\n3 1\n", Numbered),
        ("g.mtx", "%%MatrixMarket matrix coordinate real symmetric\n4 4 4\n2 1 1.5\n3 1 2\n3 2 3\n4 3 1\n", Numbered),
        ("dense.mtx", "%%MatrixMarket matrix array real symmetric\n4 4\n0\n1.5\n2\n0\n0\n3\n0\n0\n1\n0\n", Numbered),
        ("g.net", """
            *Vertices 4
            1 "Zoë" 0.1 0.2
            2 Bob
            3 "Al"
            4 "Cy"
            *Edges
            1 2 1.5 c Red
            1 3 2
            *Edgeslist
            3 4
            *Matrix
            0 0 0 0
            0 0 3 0
            0 0 0 0
            0 0 0 0
            """, Named),
        ("g.gml", """
            Creator "tests"
            graph [
              node [ id 1 label "Zoë" graphics [ x 1.0 ] ] node [ id 2 label "B&#111;b" ]
              edge [ source 1 target 2 weight 1.5 ] # a comment
              edge [ source 1 target 7 weight 2 ]
              node [ id 7 label "Al" ] node [ id 4 label "Cy" ]
              edge [ source 2 target 7 weight 3 ] edge [ source 7 target 4 ]
            ]
            """, Named),
        ("g.graphml", """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="edge" attr.name="weight" attr.type="double"><default>2</default></key>
              <key id="d1" for="node" attr.name="label" attr.type="string"/>
              <graph edgedefault="undirected">
                <node id="n0"><data key="d1">Zoë</data></node> <node id="Bob"/> <node id="Al"/> <node id="Cy"/>
                <edge source="n0" target="Bob"><data key="d0">1.5</data></edge> <edge source="n0" target="Al"/>
                <edge source="Bob" target="Al"><data key="d0">3</data></edge>
                <edge source="Al" target="Cy"><data key="d0">1</data></edge>
              </graph>
            </graphml>
            """, Named),
        ("g.gexf", """
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://gexf.net/1.3" version="1.3"><graph>
              <attributes class="edge"><attribute id="w" title="Weight" type="float"/></attributes>
              <nodes>
                <node id="0" label="Zoë"><nodes><node id="1" label="Bob"/></nodes></node>
                <node id="Al"/><node id="Cy"/>
              </nodes>
              <edges>
                <edge source="0" target="1" weight="1.5"/><edge source="0" target="Al" weight="2"/>
                <edge source="1" target="Al"><attvalues><attvalue for="w" value="3"/></attvalues></edge>
                <edge source="Al" target="Cy"/>
              </edges>
            </graph></gexf>
            """, Named),
        ("g.json", """
            {"directed": false, "graph": {"name": "friends"},
             "nodes": [{"id": 1, "label": "Zoë", "age": NaN}, {"id": "Bob"}, {"id": "Al"}, {"id": "Cy"}],
             "links": [{"source": 1, "target": "Bob", "weight": 1.5}, {"source": 1, "target": "Al", "weight": 2},
               {"source": "Bob", "target": "Al", "weight": 3}, {"source": "Al", "target": "Cy"}]}
            """, Named),
        ("g.cyjs", """
            {"elements": {"nodes": [{"data": {"id": "1"}, "position": {"x": 1, "y": 2}}, {"data": {"id": "2"}},
               {"data": {"id": "3"}}, {"data": {"id": "4"}}],
             "edges": [{"data": {"id": "e", "source": "1", "target": "2"}}, {"data": {"source": 3, "target": 4}}]}}
            """, "1-2 3-4"),
        ("two-mode.net", "*Vertices 3 1\n1 Al\n2 tea\n3 jam\n*Matrix\n2 1\n", "Al-tea:2 Al-jam"),
        ("g.sif", "Zoë pp Bob Al\nBob pd Al\nAl pp Cy\nDi\n", "Zoë-Bob Zoë-Al Bob-Al Al-Cy Di"),
    ];

    public static IEnumerable<TestCaseData> Cases =>
        All.Select(file => new TestCaseData(file.Name, file.Text, file.Graph).SetArgDisplayNames(file.Name));
}
