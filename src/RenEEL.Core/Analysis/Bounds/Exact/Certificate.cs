using System.Text.Json;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// The merges and the cuts that prove a bound, and their JSON. The manual's page on bounds gives the format.
/// </summary>
internal sealed record Certificate(
    Graph Graph, Objective Objective, IReadOnlyList<(int Node, int Host)> Merges, IReadOnlyList<ProofCuts> Cuts)
{
    private const int FlushBytes = 1 << 16;

    public void Write(Stream stream, IReadOnlyList<string>? givenNames, double bound)
    {
        var (naming, names) = NameNodes(givenNames);
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("version", 1);
        json.WriteString("objective", Objective.Name);
        json.WriteNumber("resolution", Objective.Parameter);
        json.WriteString("kind", Graph.Kind.InWords());
        json.WriteNumber("bound", bound);
        json.WriteString("naming", naming);
        json.WriteStartArray("merges");
        foreach (var (node, host) in Merges)
        {
            json.WriteStartArray();
            json.WriteStringValue(names(node));
            json.WriteStringValue(names(host));
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteStartArray("cuts");
        foreach (var cuts in Cuts)
        {
            for (int cut = 0; cut < cuts.Count; cut++)
            {
                WriteCut(json, cuts, cut, names);
                if (json.BytesPending > FlushBytes)
                {
                    json.Flush();
                }
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteCut(Utf8JsonWriter json, ProofCuts cuts, int cut, Func<int, string> names)
    {
        json.WriteStartObject();
        json.WritePropertyName("multiplier");
        json.WriteRawValue(Invariant($"{cuts.Multipliers[cut]}e-{cuts.Decimals}"), skipInputValidation: true);
        json.WriteStartArray("nodes");
        foreach (var member in cuts[cut])
        {
            json.WriteStringValue(names(cuts.Nodes[member.Index]));
        }

        json.WriteEndArray();
        json.WriteStartArray("coefficients");
        foreach (var member in cuts[cut])
        {
            json.WriteNumberValue(member.Coefficient);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>
    /// A checker must tell the nodes apart. The two sides of a bipartite graph often use the same names.
    /// </summary>
    private (string Naming, Func<int, string> Names) NameNodes(IReadOnlyList<string>? given)
    {
        if (given is not null && AreDistinct(node => given[node]))
        {
            return ("names", node => given[node]);
        }

        return given is not null && AreDistinct(WithSide)
            ? ("sides", WithSide)
            : ("numbers", node => Invariant($"{node}"));

        string WithSide(int node) => (Graph.SideOf(node) == BipartiteSide.First ? "1:" : "2:") + given[node];

        bool AreDistinct(Func<int, string> names) =>
            Enumerable.Range(0, Graph.NodeCount).Select(names).Distinct().Count() == Graph.NodeCount;
    }
}
