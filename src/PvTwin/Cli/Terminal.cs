using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using PvTwin.Formats.Json;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace PvTwin.Cli;

/// <summary>A column of a table with one row for each <typeparamref name="TRow"/>.</summary>
internal sealed record TableColumn<TRow>(string Header, Func<TRow, string> Cell);

internal sealed record LabelledValue(string Label, string Value);

/// <summary>
/// A command's output. Every cell is plain text: markup and control characters from a user's file do nothing.
/// </summary>
internal sealed class Terminal
{
    private const int WidthWhenRedirected = 120;
    private const int NoNumberColumn = int.MaxValue;
    private const int LabelPadding = 2;
    private const int ProgressSteps = 10;
    private const int PercentPerStep = 100 / ProgressSteps;

    private static readonly JsonSerializerOptions IndentedJson = new(TwinJson.Options)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly TextWriter output;
    private readonly TextWriter error;
    private readonly IAnsiConsole console;

    public Terminal(ParseResult parsed)
    {
        output = parsed.InvocationConfiguration.Output;
        error = parsed.InvocationConfiguration.Error;
        console = ConsoleFor(output);
    }

    /// <summary>The text with a space in place of each control character.</summary>
    public static string Plain(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    /// <summary>Prints a line without wrapping it, so that a key or an address can be copied.</summary>
    public void Line(string text = "") => output.WriteLine(text);

    public void Json<T>(T result) => output.WriteLine(JsonSerializer.Serialize(result, IndentedJson));

    /// <summary>Says how the work is going. That goes to standard error, apart from the result.</summary>
    public void Status(string text) => error.WriteLine(Plain(text));

    /// <summary>Prints a status line for each tenth of some work.</summary>
    /// <returns>Takes the share that is done, from any thread.</returns>
    public Action<double> Progress(string work)
    {
        var shownStep = 0;
        return doneShare =>
        {
            var step = (int)(ProgressSteps * doneShare);
            lock (error)
            {
                if (step > shownStep)
                {
                    shownStep = step;
                    Status($"{work}: {step * PercentPerStep} %");
                }
            }
        };
    }

    /// <summary>Prints each value beside its label.</summary>
    public void Facts(string title, IEnumerable<LabelledValue> facts)
    {
        var labels = new GridColumn().NoWrap().PadLeft(LabelPadding).PadRight(LabelPadding);
        var grid = new Grid().AddColumn(labels).AddColumn();
        foreach (var fact in facts)
        {
            grid.AddRow(Cell(fact.Label), Cell(fact.Value));
        }

        Section(title, grid);
    }

    /// <summary>Prints a list with dashes. An empty one is left out, with its title.</summary>
    public void Notes(string title, IReadOnlyList<string> notes)
    {
        if (notes.Count > 0)
        {
            Facts(title, notes.Select(note => new LabelledValue("-", note)));
        }
    }

    /// <summary>Prints a table, in several parts if the terminal is too narrow for it.</summary>
    /// <param name="firstNumberColumn">From this column on, cells are aligned to the right and never wrapped.</param>
    public void Table<TRow>(
        string title,
        IEnumerable<TRow> rows,
        TableColumn<TRow>[] columns,
        int firstNumberColumn = NoNumberColumn
    )
    {
        var headers = Array.ConvertAll(columns, column => column.Header);
        var cells = rows.Select(row => Array.ConvertAll(columns, column => column.Cell(row))).ToList();

        var parts = TableLayout.Parts(headers, cells, firstNumberColumn, console.Profile.Width);
        var tables = parts.Select(part => TableOf(part, headers, cells, firstNumberColumn));
        Section(title, new Rows(tables));
    }

    private static Table TableOf(ShownColumn[] part, string[] headers, List<string[]> rows, int firstNumberColumn)
    {
        var table = new Table().Border(TableBorder.Rounded);
        foreach (var (column, width) in part)
        {
            var alignment = column >= firstNumberColumn ? Justify.Right : Justify.Left;
            table.AddColumn(new TableColumn(Cell(headers[column])) { Width = width, Alignment = alignment });
        }

        foreach (var row in rows)
        {
            table.AddRow(part.Select(shown => Cell(row[shown.Column])));
        }

        return table;
    }

    private void Section(string title, IRenderable content)
    {
        console.Write(new Text(Plain(title) + "\n", new Style(decoration: Decoration.Bold)));
        console.Write(content);
        console.WriteLine();
    }

    private static Text Cell(string text) => new(Plain(text));

    /// <summary>Only a screen gets escape codes and its own width. A file or a pipe gets plain text.</summary>
    private static IAnsiConsole ConsoleFor(TextWriter output)
    {
        var isScreen = output == Console.Out && !Console.IsOutputRedirected;
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        };

        var console = AnsiConsole.Create(settings);
        var hasOwnWidth = isScreen && console.Profile.Width > 0;
        console.Profile.Width = hasOwnWidth ? console.Profile.Width : WidthWhenRedirected;
        return console;
    }
}
