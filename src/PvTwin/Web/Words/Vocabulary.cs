namespace PvTwin.Web.Words;

/// <summary>One text from a table of the <see cref="Vocabulary"/>, in both languages.</summary>
public sealed record Phrase(string English, string German);

/// <summary>A term of art, with its meaning in plain words.</summary>
internal sealed record GlossaryEntry(Phrase Term, Phrase Meaning);

/// <summary>
/// The tables of words that ship in the assembly. Their cells are separated by <c>|</c>, and the first line names the
/// columns.
/// </summary>
internal static class Vocabulary
{
    /// <summary>
    /// By a list and a value of the API, such as <c>VatRegime.standard</c>, in the order of a menu. Most lists are
    /// named after an enum.
    /// </summary>
    public static OrderedDictionary<string, Phrase> Names { get; } = ReadNames();

    public static OrderedDictionary<string, GlossaryEntry> Terms { get; } = ReadTerms();

    /// <returns>Null if the list lacks the value.</returns>
    public static Phrase? NameOf(string list, string value) => Names.GetValueOrDefault($"{list}.{value}");

    /// <summary>The values of one list with their names, in the order of a menu.</summary>
    public static IEnumerable<(string Value, Phrase Name)> List(string list)
    {
        var prefix = $"{list}.";
        foreach (var (key, name) in Names)
        {
            if (key.StartsWith(prefix, StringComparison.Ordinal))
            {
                yield return (key[prefix.Length..], name);
            }
        }
    }

    /// <summary>The cells of each line after the first.</summary>
    public static IEnumerable<string[]> Rows(string fileName)
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(fileName)!);
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return lines.Skip(1).Select(line => line.Split('|'));
    }

    private static OrderedDictionary<string, Phrase> ReadNames()
    {
        OrderedDictionary<string, Phrase> names = [];
        foreach (var row in Rows("names.psv"))
        {
            names.Add(key: row[0], new Phrase(English: row[1], German: row[2]));
        }

        return names;
    }

    private static OrderedDictionary<string, GlossaryEntry> ReadTerms()
    {
        OrderedDictionary<string, GlossaryEntry> terms = [];
        foreach (var row in Rows("terms.psv"))
        {
            var term = new Phrase(English: row[1], German: row[2]);
            var meaning = new Phrase(English: row[3], German: row[4]);
            terms.Add(key: row[0], new GlossaryEntry(term, meaning));
        }

        return terms;
    }
}
