using System.CommandLine;
using System.Diagnostics;
using PvTwin.Formats.Studies;
using PvTwin.Model.Studies;

namespace PvTwin.Cli;

internal static class ReproduceCommand
{
    /// <summary>A comparison with more figures than this shows only its worst one and its misses, unless all are asked for.</summary>
    private const int FewFigures = 5;

    public static Command Create()
    {
        var name = new Argument<string?>("STUDY")
        {
            Description = "One of the studies; all if left out",
            Arity = ArgumentArity.ZeroOrOne,
        };
        name.AcceptOnlyFromAmong([.. Study.All.SelectMany(study => new[] { study.Name, study.Name.Split('-')[0] })]);
        var (all, json) = (
            new Option<bool>("--all") { Description = "Print every figure, not only the worst of each check" },
            Commands.JsonOption()
        );
        var command = new Command(
            "reproduce",
            "Compute the published studies' results and show them beside the published ones. Fails on a miss."
        )
        {
            name,
            all,
            json,
        };
        command.SetAction(given =>
        {
            var (published, terminal) = (BundledStudies.Load(), new Terminal(given));
            var results = Study
                .All.Where(study => study.Name.StartsWith(given.GetValue(name) ?? "", StringComparison.Ordinal))
                .Select(study =>
                {
                    var clock = Stopwatch.StartNew();
                    var comparisons = study.Reproduce(published, terminal.Progress(study.Name));
                    return new
                    {
                        study.Name,
                        study.Citation,
                        Seconds = Math.Round(clock.Elapsed.TotalSeconds, 1),
                        Comparisons = comparisons,
                    };
                })
                .ToList();
            terminal.Show(results, given.GetValue(json), _ =>
                results.ForEach(result =>
                    terminal.Table(
                        $"{result.Name}: {result.Citation} ({result.Seconds} s)",
                        ["Check", "Case", "Published", "PvTwin", "Tolerance", "Within"],
                        result.Comparisons.SelectMany(comparison => Rows(comparison, given.GetValue(all))),
                        firstNumberColumn: 2
                    )
                )
            );
            return results.Exists(result => result.Comparisons.Any(comparison => comparison.Misses.Count > 0))
                ? Commands.Failed
                : Commands.Done;
        });
        return command;
    }

    private static IEnumerable<string[]> Rows(Comparison comparison, bool showAll)
    {
        var (count, isCut) = (comparison.Figures.Count, !showAll && comparison.Figures.Count > FewFigures);
        return (isCut ? comparison.Misses.Prepend(comparison.Worst).Distinct() : comparison.Figures).Select(
            (figure, index) =>
                new[]
                {
                    index > 0 ? "" : $"{comparison.Name} ({comparison.Unit})",
                    isCut && index == 0 ? $"worst: {figure.Case}" : figure.Case,
                    $"{figure.Published:0.###}",
                    $"{figure.Computed:0.###}",
                    index > 0 ? ""
                    : comparison.Tolerance is not { } tolerance ? "none"
                    : comparison.IsRelative ? $"{tolerance:P1}"
                    : $"{tolerance}",
                    index > 0 || comparison.Tolerance is null ? "" : $"{count - comparison.Misses.Count} of {count}",
                }
        );
    }
}
