namespace PvTwin.Web.Words;

public sealed record Phrase(string English, string German);

/// <summary>The tables of words that ship in the assembly. Their cells are separated by <c>|</c>, and the first line names them.</summary>
internal static class Vocabulary
{
    /// <summary>By the name of an enum and its value in the API, such as <c>VatRegime.standard</c>, in the order of a menu.</summary>
    public static OrderedDictionary<string, Phrase> Names { get; } =
        new(Rows("names.psv").Select(row => KeyValuePair.Create(row[0], new Phrase(row[1], row[2]))));

    /// <summary>Terms of art, each with its plain words.</summary>
    public static OrderedDictionary<string, (Phrase Term, Phrase Meaning)> Terms { get; } =
        new(
            Rows("terms.psv")
                .Select(row => KeyValuePair.Create(row[0], (new Phrase(row[1], row[2]), new Phrase(row[3], row[4]))))
        );

    public static IEnumerable<(string Value, Phrase Name)> List(string list) =>
        Names
            .Where(name => name.Key.StartsWith(list + ".", StringComparison.Ordinal))
            .Select(name => (name.Key[(list.Length + 1)..], name.Value));

    public static IEnumerable<string[]> Rows(string fileName)
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(fileName)!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Skip(1)
                .Select(line => line.Split('|')),
        ];
    }
}
