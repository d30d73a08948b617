namespace PvTwin.Formats.Meters.Columns;

/// <summary>What a column can hold. The first seven are the channels, under their numbers.</summary>
internal enum Meaning
{
    Generation,
    Consumption,
    GridImport,
    GridExport,
    BatteryCharge,
    BatteryDischarge,
    StateOfCharge,

    /// <summary>Import and export in one column, told apart by sign.</summary>
    Grid,

    /// <summary>Discharge and charge in one column, told apart by sign.</summary>
    Battery,
    Time,
    Start,
    End,
    Year,
    Month,

    /// <summary>In a long table, what each row's value is of.</summary>
    Series,
    Unit,
    Ignore,
}

/// <summary>
/// Knows a column by its whole name in <c>vocabulary.csv</c>, or by the senses that <c>words.csv</c> gives its words. One unknown
/// word makes the name unknown, so that a heat pump's consumption is not taken for the house's.
/// </summary>
internal static class Vocabulary
{
    /// <summary>Behind every whole name.</summary>
    private const int CombinationRank = 100;

    private static readonly string[] Qualifiers = ["counter", "delta", "daily", "energy", "power", "mean", "filler"];

    private static readonly List<(Meaning Meaning, string[] Names, string[] Combinations)> Entries = BundledTable.Read(
        "vocabulary.csv",
        row =>
            (
                Enum.Parse<Meaning>(row["meaning"].Span, ignoreCase: true),
                Split(row["names"].ToString()),
                Split(row["combinations"].ToString())
            )
    );

    private static readonly Dictionary<string, (Meaning, int)> Names = Entries
        .SelectMany(entry => entry.Names.Select((name, rank) => (name, (entry.Meaning, rank))))
        .ToDictionary();

    private static readonly Dictionary<string, Meaning> Combinations = Entries
        .SelectMany(entry => entry.Combinations.Select(senses => (Key(senses.Split('+')), entry.Meaning)))
        .ToDictionary();

    private static readonly Dictionary<string, string> Senses = BundledTable
        .Read("words.csv", row => (Sense: row["sense"].ToString(), Words: row["words"].ToString()))
        .SelectMany(row => Split(row.Words).Select(word => (word, row.Sense)))
        .ToDictionary();

    /// <returns>The meaning, and a rank: of two columns with one meaning, the lower is read. Null for an unknown name.</returns>
    public static (Meaning Meaning, int Rank)? Find(IReadOnlyList<string> words)
    {
        var essential = words.Where(word =>
            Senses.GetValueOrDefault(word) is not ("counter" or "delta") && word is not ("mittelwerte" or "local")
        );
        return Names.TryGetValue(string.Concat(essential), out var named) ? named
            : SensesOf(words) is var senses
            && !senses.Contains(null)
            && Combinations.TryGetValue(Key(senses!), out var meaning)
                ? (meaning, CombinationRank)
            : null;
    }

    /// <summary>Null stands for a word that is not known.</summary>
    public static HashSet<string?> SensesOf(IEnumerable<string> words) =>
        [.. words.SelectMany(word => Parts(word) ?? [null])];

    /// <summary>Whether the words say nothing of what was metered, as in <c>Value</c> or <c>Energy</c>.</summary>
    public static bool IsBare(HashSet<string?> senses) => senses.IsSubsetOf(Qualifiers);

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string Key(IEnumerable<string> senses) =>
        string.Join('+', senses.Except(Qualifiers).Order(StringComparer.Ordinal));

    /// <summary>Takes a compound apart, longest word first.</summary>
    private static List<string?>? Parts(string word)
    {
        var from = new List<string?>?[word.Length + 1];
        from[^1] = [];
        for (var start = word.Length - 1; start >= 0; start--)
        {
            for (var end = word.Length; from[start] is null && end > start; end--)
            {
                if (
                    from[end] is { } rest
                    && (end - start > 1 || word.Length == 1)
                    && Senses.TryGetValue(word[start..end], out var sense)
                )
                {
                    from[start] = [sense, .. rest];
                }
            }
        }

        return from[0];
    }
}
