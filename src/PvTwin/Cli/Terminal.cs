using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using PvTwin.Formats.Json;
using Spectre.Console;

namespace PvTwin.Cli;

/// <summary>Prints tables. Every cell is plain text: markup and control characters in a user's file do nothing.</summary>
internal sealed class Terminal
{
    private const int WidthWhenRedirected = 120;

    private static readonly JsonSerializerOptions Indented = new(TwinJson.Options)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly TextWriter output;
    private readonly TextWriter error;
    private readonly IAnsiConsole console;

    public Terminal(ParseResult given)
    {
        (output, error) = (given.InvocationConfiguration.Output, given.InvocationConfiguration.Error);
        var isScreen = output == Console.Out && !Console.IsOutputRedirected;
        console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(output),
                Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = isScreen && console.Profile.Width > 0 ? console.Profile.Width : WidthWhenRedirected;
    }

    public void Show<T>(T result, bool asJson, Action<Terminal> printTables)
    {
        if (asJson)
        {
            output.WriteLine(JsonSerializer.Serialize(result, Indented));
        }
        else
        {
            printTables(this);
        }
    }

    /// <summary>Tells each tenth of some work on standard error. Any thread may report the share that is done.</summary>
    public Action<double> Progress(string work)
    {
        var shownTenths = 0;
        return share =>
        {
            lock (error)
            {
                if ((int)(10 * share) > shownTenths)
                {
                    error.WriteLine($"{work}: {10 * (shownTenths = (int)(10 * share))} %");
                }
            }
        };
    }

    /// <summary>Never wrapped, so that a key or an address can be copied.</summary>
    public void Line(string text = "") => output.WriteLine(text);

    public void Facts(string title, IEnumerable<(string Name, string Value)> facts)
    {
        var grid = new Grid().AddColumn(new GridColumn().NoWrap().PadLeft(2).PadRight(2)).AddColumn();
        foreach (var (name, value) in facts)
        {
            grid.AddRow(Cell(name), Cell(value));
        }

        Section(title, grid);
    }

    public void Table(string title, string[] headers, IEnumerable<string[]> rows, int firstNumberColumn = int.MaxValue)
    {
        var cells = rows.ToList();
        Section(
            title,
            new Rows(
                TableLayout
                    .Parts(headers, cells, firstNumberColumn, console.Profile.Width)
                    .Select(part =>
                    {
                        var table = new Table().Border(TableBorder.Rounded);
                        foreach (var (column, width) in part)
                        {
                            table.AddColumn(
                                new TableColumn(Cell(headers[column]))
                                {
                                    Width = width,
                                    Alignment = column >= firstNumberColumn ? Justify.Right : Justify.Left,
                                }
                            );
                        }

                        cells.ForEach(row => table.AddRow(part.Select(shown => Cell(row[shown.Column]))));
                        return table;
                    })
            )
        );
    }

    public void Notes(string title, IReadOnlyList<string> notes)
    {
        if (notes.Count > 0)
        {
            Facts(title, notes.Select(note => ("-", note)));
        }
    }

    private void Section(string title, Spectre.Console.Rendering.IRenderable content)
    {
        console.Write(new Text(Plain(title) + "\n", new Style(decoration: Decoration.Bold)));
        console.Write(content);
        console.WriteLine();
    }

    private static Text Cell(string text) => new(Plain(text));

    public static string Plain(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
