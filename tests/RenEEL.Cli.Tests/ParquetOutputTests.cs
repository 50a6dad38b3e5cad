namespace RenEEL.Cli.Tests;

public class ParquetOutputTests : ToolTests
{
    [TestCase("solve ./g.txt")]
    [TestCase("solve ./g.txt --initial ./halves.csv --keep-ids")]
    [TestCase("hierarchy ./g.txt --leaf-size 2")]
    public void What_is_written_as_parquet_reads_back(string command)
    {
        Run($"{command} -o ./p.Parquet").ExitCode.ShouldBe(0);
        File.ReadAllBytes(PathOf("p.Parquet"))[..4].ShouldBe("PAR1"u8.ToArray());
        Run("score ./g.txt ./p.Parquet").Output.ShouldBe("2 communities, modularity 0.357143.\n");
        Run("compare ./p.Parquet ./halves.csv --json")["nmi"].GetDouble().ShouldBe(1);
        Run("solve ./g.txt --initial ./p.Parquet --keep-ids -o -").Output.ShouldBe(Halves);
    }

    [TestCase("solve ./g.txt -o ./p.parquet.gz", "compressed already. Leave out .gz")]
    [TestCase("scan ./g.txt --from 1 --to 2 -o ./p.parquet", "cannot write .parquet")]
    public void A_name_that_would_not_be_parquet_is_refused(string command, string cause) =>
        Run(command).Error.ShouldContain(cause);
}
