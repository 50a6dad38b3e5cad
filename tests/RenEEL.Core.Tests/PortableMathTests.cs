using System.Text.RegularExpressions;

namespace RenEEL.Tests;

public partial class PortableMathTests
{
    /// <summary>A comparison only reports its entropies, so their last bit decides nothing.</summary>
    [Test]
    public void No_search_calls_a_function_that_differs_between_platforms() =>
        Directory.EnumerateFiles(Path.Combine(SharedData.RepositoryRoot, "src", "RenEEL.Core"), "*.cs", SearchOption.AllDirectories)
            .Where(path => PlatformCall().IsMatch(File.ReadAllText(path)))
            .Select(Path.GetFileName)
            .ShouldBe(["PartitionComparison.cs"]);

    [Test]
    public void The_functions_agree_with_the_platforms() => Seeds.Check(seed =>
    {
        var random = new Random(seed);
        double power = -50 * random.NextDouble(), turn = random.NextDouble(), other = random.NextDouble();
        var ((x, y), (otherX, otherY)) = (PortableMath.OnCircle(turn), PortableMath.OnCircle(other));

        (PortableMath.Exp(power) / Math.Exp(power)).ShouldBe(1, 1e-12);
        x.ShouldBe(Math.Cos(turn * Math.Tau), 1e-12);
        y.ShouldBe(Math.Sin(turn * Math.Tau), 1e-12);
        (PortableMath.PseudoAngle(x, y) < PortableMath.PseudoAngle(otherX, otherY))
            .ShouldBe(Math.Atan2(y, x) < Math.Atan2(otherY, otherX));
    });

    [GeneratedRegex(@"\b(Math|MathF|double|float)\.(Exp|Pow|Log|Cbrt|A?(sin|cos|tan)|Sin|Cos|Tan)\w*\(")]
    private static partial Regex PlatformCall();
}
