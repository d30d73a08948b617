using System.CommandLine;
using System.Diagnostics;
using PvTwin.Formats.Studies;
using PvTwin.Model.Studies;

namespace PvTwin.Cli;

internal sealed class ReproduceCommand : Command
{
    private const string Help =
        "Compute the published studies' results and show them beside the published ones. Fails on a miss.";

    /// <summary>A comparison with more figures shows only its worst one and its misses, or all on request.</summary>
    private const int MaxFiguresInFull = 5;

    private static readonly TableColumn<Row>[] Columns =
    [
        new("Check", row => row.Check),
        new("Case", row => row.Case),
        new("Published", row => $"{row.Figure.Published:0.###}"),
        new("PvTwin", row => $"{row.Figure.Computed:0.###}"),
        new("Tolerance", row => row.Tolerance),
        new("Within", row => row.Within),
    ];

    private readonly Argument<string?> studyName = new("STUDY")
    {
        Description = "One of the studies; all if left out",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> all = new("--all")
    {
        Description = "Print every figure, not only the worst of each check",
    };

    private readonly Option<bool> json = CommonOptions.Json();

    public ReproduceCommand()
        : base("reproduce", Help)
    {
        studyName.AcceptOnlyFromAmong([.. Study.All.SelectMany(NamesOf)]);
        Add(studyName);
        Add(all);
        Add(json);
        SetAction(Run);
    }

    /// <summary>A study goes by its whole name, such as aniello-2021, and by its first author's.</summary>
    private static string[] NamesOf(Study study) => [study.Name, study.Name.Split('-')[0]];

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var published = BundledStudies.Load();
        var namePrefix = parsed.GetValue(studyName) ?? "";
        var studies = Study.All.Where(study => study.Name.StartsWith(namePrefix, StringComparison.Ordinal));
        var results = studies.Select(study => Reproduce(study, published, terminal)).ToList();

        if (parsed.GetValue(json))
        {
            terminal.Json(results);
        }
        else
        {
            results.ForEach(result => Print(terminal, result, showAll: parsed.GetValue(all)));
        }

        var comparisons = results.SelectMany(result => result.Comparisons);
        return comparisons.Any(comparison => comparison.Misses.Count > 0) ? ExitCodes.Failed : ExitCodes.Done;
    }

    private static StudyResult Reproduce(Study study, Published published, Terminal terminal)
    {
        var stopwatch = Stopwatch.StartNew();
        var comparisons = study.Reproduce(published, terminal.Progress(study.Name));
        var seconds = Math.Round(stopwatch.Elapsed.TotalSeconds, digits: 1);
        return new StudyResult(study.Name, study.Citation, seconds, comparisons);
    }

    private static void Print(Terminal terminal, StudyResult result, bool showAll)
    {
        var title = $"{result.Name}: {result.Citation} ({result.Seconds} s)";
        var rows = result.Comparisons.SelectMany(comparison => RowsOf(comparison, showAll));
        terminal.Table(title, rows, Columns, firstNumberColumn: 2);
    }

    private static List<Row> RowsOf(Comparison comparison, bool showAll)
    {
        var isShortened = !showAll && comparison.Figures.Count > MaxFiguresInFull;
        var figures = isShortened ? comparison.Misses.Prepend(comparison.Worst).Distinct() : comparison.Figures;
        var rows = figures.Select(figure => new Row(figure.Case, figure)).ToList();
        if (rows.Count == 0)
        {
            return rows;
        }

        var first = rows[0];
        rows[0] = first with
        {
            Check = $"{comparison.Name} ({comparison.Unit})",
            Case = isShortened ? $"worst: {first.Case}" : first.Case,
            Tolerance = ToleranceOf(comparison),
            Within = CountWithinTolerance(comparison),
        };
        return rows;
    }

    private static string ToleranceOf(Comparison comparison)
    {
        if (comparison.Tolerance is not { } tolerance)
        {
            return "none";
        }

        return comparison.IsRelative ? $"{tolerance:P1}" : $"{tolerance}";
    }

    private static string CountWithinTolerance(Comparison comparison)
    {
        var count = comparison.Figures.Count;
        return comparison.Tolerance is null ? "" : $"{count - comparison.Misses.Count} of {count}";
    }

    /// <summary>What <c>--json</c> prints for each study.</summary>
    private sealed record StudyResult(
        string Name,
        string Citation,
        double Seconds,
        IReadOnlyList<Comparison> Comparisons
    );

    /// <summary>One figure. Only a comparison's first row says what holds for the whole of it.</summary>
    private sealed record Row(string Case, Figure Figure, string Check = "", string Tolerance = "", string Within = "");
}
