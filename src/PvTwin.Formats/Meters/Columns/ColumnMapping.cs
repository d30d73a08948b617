using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Columns;

/// <summary>What the user says that columns mean: <c>Header=meaning[:unit][:counter]</c>, several joined by semicolons.</summary>
internal sealed class ColumnMapping
{
    public const int MaxEntries = 100;
    private const string Field = "columns";

    /// <summary>Forgets an earlier mapping.</summary>
    private const string Auto = "auto";

    private readonly Dictionary<string, (string Name, string Meaning)> given = [];
    private readonly Dictionary<string, string> earlier = [];
    private readonly HashSet<string> used = [];
    private readonly Dictionary<string, string> news = [];

    /// <param name="history">The system's mappings, oldest first.</param>
    public ColumnMapping(string? text, IEnumerable<ColumnsMapped> history)
    {
        foreach (var (name, meaning) in history.SelectMany(mapped => mapped.Columns))
        {
            earlier[NamedTable.Plain(name)] = meaning;
        }

        var entries = (text ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Require.That(entries.Length <= MaxEntries, Field, $"names more than {MaxEntries} columns, which is the limit.");
        foreach (var entry in entries)
        {
            var at = entry.LastIndexOf('=');
            Require.That(
                at > 0,
                Field,
                $"{InvalidInputException.Quote(entry)} needs a header and a meaning, as in Wert=gridImport:kwh."
            );
            var (name, meaning) = (entry[..at].Trim(), entry[(at + 1)..].Trim());
            Mapped(new ColumnHeader(name), meaning);
            given[name.StartsWith('#') ? name : NamedTable.Plain(name)] = (name, meaning);
        }
    }

    /// <summary>What this import says that the system does not know yet. A column that was named by its number is not remembered.</summary>
    public IReadOnlyDictionary<string, string> News => news;

    /// <param name="position">From 0; null for a series of a long table.</param>
    public ColumnHeader Apply(ColumnHeader header, int? position, ImportNotes notes)
    {
        var plain = NamedTable.Plain(header.Text);
        if (
            new[] { $"#{position + 1}", plain, header.Plain }.FirstOrDefault(key =>
                key != "" && given.ContainsKey(key)
            ) is
            { } named
        )
        {
            var meaning = given[named].Meaning;
            used.Add(named);
            if (
                !named.StartsWith('#')
                && !header.Text.StartsWith('#')
                && earlier.GetValueOrDefault(plain, Auto) != meaning
            )
            {
                news[header.Text] = meaning;
            }

            return Mapped(header, meaning) with
            {
                Rank = meaning == Auto ? header.Rank : -3,
            };
        }

        if (earlier.GetValueOrDefault(plain, Auto) is var remembered and not Auto)
        {
            notes.Warn(
                $"The column {header.Name} has the earlier mapping {remembered}. Map it to {Auto} to forget that."
            );
            return Mapped(header, remembered) with { Rank = -2 };
        }

        return header;
    }

    public void RequireAllUsed()
    {
        foreach (var key in given.Keys.Except(used))
        {
            throw InvalidInputException.ForField(
                Field,
                $"the file has no column {InvalidInputException.Quote(given[key].Name)}. Give its header, or #3 for the third."
            );
        }
    }

    private static ColumnHeader Mapped(ColumnHeader header, string text)
    {
        static T? Word<T>(string word)
            where T : struct, Enum =>
            word.All(char.IsLetter) && Enum.TryParse<T>(word, ignoreCase: true, out var value) ? value : null;
        var words = text.Split(':', StringSplitOptions.TrimEntries);
        Require.That(
            text == Auto
                || (
                    Word<Meaning>(words[0]) is not null
                    && words
                        .Skip(1)
                        .All(word =>
                            word == "reversed" || Word<Unit>(word) is not null || Word<EnergyValues>(word) is not null
                        )
                ),
            Field,
            $"{InvalidInputException.Quote(text)} is no meaning. Give {string.Join(", ", Channels.All.Select(channel => channel.InApi()))}, grid, battery, time, end, "
                + "ignore or auto, and after colons perhaps a unit, energy or counter, and reversed."
        );
        return text == Auto
            ? header
            : header with
            {
                Meaning = Word<Meaning>(words[0]),
                Unit = words.Skip(1).Select(Word<Unit>).LastOrDefault(unit => unit is not null) ?? header.Unit,
                Values = words.Skip(1).Select(Word<EnergyValues>).LastOrDefault(values => values is not null)
                    ?? header.Values,
                AlsoMeaning = null,
                IsMapped = true,
                IsReversed = words.Contains("reversed"),
            };
    }
}
