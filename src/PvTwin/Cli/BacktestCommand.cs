using System.CommandLine;
using PvTwin.Model.Twin.Forecasts;

namespace PvTwin.Cli;

internal sealed class BacktestCommand : Command
{
    private const string Help =
        "Forecast each year of a system's meter files from the months before it, and show the error. "
        + "Needs no database.";

    private readonly Option<bool> all = new("--all") { Description = "List every forecast" };
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly SystemInputs inputs = new();

    public BacktestCommand()
        : base("backtest", Help)
    {
        Add(all);
        Add(json);
        inputs.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var stream = inputs.Read(parsed);
        var backtest = Backtest.Of(stream.Events, stream.Today);

        var terminal = new Terminal(parsed);
        if (parsed.GetValue(json))
        {
            terminal.Json(backtest);
            return;
        }

        PrintScores(terminal, stream.Facts.Spec.Name, backtest.Scores);
        if (parsed.GetValue(all))
        {
            PrintForecasts(terminal, backtest.Cases);
        }

        terminal.Notes("Warnings", stream.FileWarnings);
    }

    private static void PrintScores(Terminal terminal, string systemName, IEnumerable<BacktestScore> scores) =>
        terminal.Table(
            $"{systemName}: savings plus feed-in in the next 12 months",
            scores,
            [
                new("Months of history", score => $"{score.HistoryMonths}"),
                new("Forecasts", score => $"{score.Forecasts}"),
                new("Mean error", score => $"{score.MeanError:P1}"),
                new("Bias", score => $"{score.Bias:P1}"),
                new("Last 365 days, flat", score => $"{score.FlatMeanError:P1}"),
                new("Within P10 to P90", score => $"{score.WithinRangeShare:P0}"),
            ],
            firstNumberColumn: 0
        );

    private static void PrintForecasts(Terminal terminal, IEnumerable<BacktestCase> forecasts) =>
        terminal.Table(
            "Each forecast, in €",
            forecasts,
            [
                new("From", forecast => $"{forecast.AsOf:O}"),
                new("Months of history", forecast => $"{forecast.HistoryMonths}"),
                new("Metered", forecast => $"{forecast.ActualEur:N0}"),
                new("Forecast", forecast => $"{forecast.ForecastEur:N0}"),
                new("P10", forecast => $"{forecast.RangeEur.P10:N0}"),
                new("P90", forecast => $"{forecast.RangeEur.P90:N0}"),
                new("Flat", forecast => $"{forecast.FlatEur:N0}"),
            ],
            firstNumberColumn: 1
        );
}
