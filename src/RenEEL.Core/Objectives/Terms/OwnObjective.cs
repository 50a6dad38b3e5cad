using static System.FormattableString;

namespace RenEEL;

/// <summary>An app's own objective: the sum of its term over the communities.</summary>
internal sealed class OwnObjective(string name, Func<CommunityTotals, double> term)
    : TermObjective<OwnObjective.Term>(name, 0)
{
    private protected override object Formula => term;

    private protected override Term TermFor(Level graph) => new(this, graph.TotalWeight, graph.Totals.Size);

    private double Call(in CommunityTotals totals)
    {
        double value;
        try
        {
            value = term(totals);
        }
        catch (Exception error)
        {
            throw new InvalidOperationException($"The objective {this} failed for {totals}: {error.Message}", error);
        }

        return double.IsFinite(value * totals.GraphWeight) ? value : throw new InvalidOperationException(
            Invariant($"The objective {this} gave {value} for {totals}. A term must be finite for any set of nodes."));
    }

    internal readonly struct Term(OwnObjective objective, double graphWeight, int graphSize) : ITerm
    {
        public double Of(in Totals community) => community.Size == 0 ? 0 : graphWeight * objective.Call(new CommunityTotals
        {
            InnerWeight = community.Inner,
            Strength = community.Strength,
            Size = community.Size,
            GraphWeight = graphWeight,
            GraphSize = graphSize,
        });
    }
}
