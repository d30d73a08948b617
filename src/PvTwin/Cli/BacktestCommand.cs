using System.CommandLine;
using PvTwin.Model.Twin.Forecasts;

namespace PvTwin.Cli;

internal static class BacktestCommand
{
    public static Command Create()
    {
        var (all, json) = (new Option<bool>("--all") { Description = "List every forecast" }, Commands.JsonOption());
        var command = new Command(
            "backtest",
            "Forecast each year of a system's meter files from the months before it, and show the error. Needs no database."
        )
        {
            all,
            json,
        };
        var inputs = new SystemInputs(command);
        command.SetAction(given =>
        {
            var stream = inputs.Read(given);
            var result = Backtest.Of(stream.Events, stream.Today);
            new Terminal(given).Show(result, given.GetValue(json), terminal =>
            {
                terminal.Table(
                    $"{stream.Facts.Spec.Name}: savings plus feed-in in the next 12 months",
                    [
                        "Months of history",
                        "Forecasts",
                        "Mean error",
                        "Bias",
                        "Last 365 days, flat",
                        "Within P10 to P90",
                    ],
                    result.Scores.Select(score =>
                        (string[])
                            [
                                $"{score.HistoryMonths}",
                                $"{score.Forecasts}",
                                $"{score.MeanError:P1}",
                                $"{score.Bias:P1}",
                                $"{score.FlatMeanError:P1}",
                                $"{score.WithinRangeShare:P0}",
                            ]
                    ),
                    firstNumberColumn: 0
                );
                if (given.GetValue(all))
                {
                    terminal.Table(
                        "Each forecast, in €",
                        ["From", "Months of history", "Metered", "Forecast", "P10", "P90", "Flat"],
                        result.Cases.Select(Row),
                        1
                    );
                }

                terminal.Notes("Warnings", stream.FileWarnings);
            });
        });
        return command;
    }

    private static string[] Row(BacktestCase made) =>
        [
            $"{made.AsOf:O}",
            $"{made.HistoryMonths}",
            .. new[] { made.ActualEur, made.ForecastEur, made.RangeEur.P10, made.RangeEur.P90, made.FlatEur }.Select(
                eur => $"{eur:N0}"
            ),
        ];
}
