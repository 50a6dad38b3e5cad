using RenEEL.Analysis;

namespace RenEEL.Reports.Tests;

[NonParallelizable]
public class BusyPoolTests
{
    [Test]
    public void A_report_needs_no_thread_of_the_pool([Values] bool interactive)
    {
        var options = new HtmlReportOptions { Threads = 2, Interactive = interactive };

        BusyPool.Run(() => Pages.Write(Solved.Noisy, options)).ShouldBe(Pages.Write(Solved.Noisy, options));
    }

    [Test]
    public void A_figure_needs_no_thread_of_the_pool()
    {
        BusyPool.Run(Draw).ShouldBe(Draw());

        static byte[][] Draw()
        {
            var order = NodeOrder.Anneal(Solved.Noisy.Ensembles.Select(CoClustering.Of));
            Figure[] figures =
            [
                Figures.CommunityMap(Solved.Noisy), Figures.CommunitySizes(Solved.Noisy),
                Figures.EnsembleEvolution(Solved.Noisy), Figures.CoreGroupGrowth(order),
            ];
            return [.. figures.Select(figure => figure.ToPng(scale: 0.5))];
        }
    }
}
