using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using PvTwin.Cli;

namespace PvTwin.Tests;

public sealed class BacktestCommandTests
{
    private static string Run(params string[] args)
    {
        using StringWriter output = new();
        new BacktestCommand()
            .Parse(args)
            .Invoke(new InvocationConfiguration { Output = output, EnableDefaultExceptionHandler = false })
            .ShouldBe(0);
        return output.ToString();
    }

    [Fact]
    public void It_prints_the_scores_and_on_request_each_forecast()
    {
        using var folder = new TempFolder();
        var house = folder.Write("house.json", Encoding.UTF8.GetBytes(Samples.House.ToJsonString()));

        var tables = Run(house, folder.Write("days.csv", Samples.SameDaysCsv("2021-01-01", 730)), "--all");

        // A year of these days is worth 657 €, and only the assumed ageing of the modules keeps the forecast from it.
        tables.ShouldMatch(@"12\W+1\W+0\.[1-5] %\W+0\.[1-5] %\W+0\.0 %\W+100 %");
        tables.ShouldMatch(@"2022-01-01\W+12\W+657\W+65\d");
    }

    [Fact]
    public void A_real_house_is_forecast_within_the_aims()
    {
        var scores = JsonNode
            .Parse(
                Run(
                    Path.Join(Repository.Root, "docs/backtest/konstanz-4.json"),
                    Repository.RealFile("meters/konstanz-house4.csv"),
                    "--json"
                )
            )!
            .Items("scores")
            .ToDictionary(score => score.Number("historyMonths"), score => score.Number("meanError"));

        scores[6].ShouldBeLessThan(0.15);
        scores[12].ShouldBeLessThan(0.08);
    }
}
