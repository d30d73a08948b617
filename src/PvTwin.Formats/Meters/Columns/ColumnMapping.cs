using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Columns;

/// <summary>What the user says that columns mean, in this import and in the system's earlier ones.</summary>
internal sealed class ColumnMapping
{
    public const int MaxEntries = 100;

    /// <summary>The meaning that forgets an earlier mapping.</summary>
    private const string Auto = "auto";

    /// <summary>This import's entries, by plain name or by a number such as <c>#3</c>.</summary>
    private readonly Dictionary<string, Entry> given = [];

    /// <summary>The meanings from earlier imports, by plain name.</summary>
    private readonly Dictionary<string, string> earlier = [];

    private readonly HashSet<string> usedKeys = [];
    private readonly Dictionary<string, string> toRemember = [];

    /// <summary>What this import says that the system does not know yet, by header.</summary>
    public IReadOnlyDictionary<string, string> ToRemember => toRemember;

    /// <param name="option"><c>Header=meaning[:unit][:counter]</c>, several joined by semicolons.</param>
    /// <param name="history">The system's mappings, oldest first.</param>
    public static ColumnMapping Parse(string? option, IEnumerable<ColumnsMapped> history)
    {
        var mapping = new ColumnMapping();
        foreach (var (name, meaning) in history.SelectMany(mapped => mapped.Columns))
        {
            mapping.earlier[NamedTable.Plain(name)] = meaning;
        }

        var entries = (option ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Require.That(entries.Length <= MaxEntries, MappedMeaning.Option, ColumnMappingMessages.TooMany(MaxEntries));
        foreach (var entry in entries.Select(ParseEntry))
        {
            var key = IsNumber(entry.Name) ? entry.Name : NamedTable.Plain(entry.Name);
            mapping.given[key] = entry;
        }

        return mapping;
    }

    /// <summary>The header with the meaning that the user gave it, now or earlier.</summary>
    /// <param name="index">The column's index, from 0; null for a series of a long table.</param>
    public ColumnHeader Apply(ColumnHeader header, int? index, ImportNotes notes)
    {
        var plainText = NamedTable.Plain(header.Text);
        var earlierMeaning = earlier.GetValueOrDefault(plainText, Auto);

        string[] keys = [$"{ColumnHeader.NumberMark}{index + 1}", plainText, header.Plain];
        var givenKey = Array.Find(keys, key => key != "" && given.ContainsKey(key));
        if (givenKey is not null)
        {
            return ApplyGiven(givenKey, header, earlierMeaning);
        }

        if (earlierMeaning == Auto)
        {
            return header;
        }

        notes.Warn(ColumnMappingMessages.EarlierMapping(header.QuotedName, earlierMeaning));
        return MappedMeaning.Parse(earlierMeaning).ApplyTo(header, Ranks.MappedEarlier);
    }

    /// <summary>Refuses an entry that named none of the file's columns.</summary>
    public void RequireAllUsed()
    {
        var unusedKey = given.Keys.FirstOrDefault(key => !usedKeys.Contains(key));
        if (unusedKey is not null)
        {
            var name = InvalidInputException.Quote(given[unusedKey].Name);
            throw InvalidInputException.ForField(MappedMeaning.Option, ColumnMappingMessages.NoSuchColumn(name));
        }
    }

    private static Entry ParseEntry(string text)
    {
        // A header may hold an equals sign, but a meaning does not.
        var equalsSign = text.LastIndexOf('=');
        if (equalsSign <= 0)
        {
            var reason = ColumnMappingMessages.Incomplete(InvalidInputException.Quote(text));
            throw InvalidInputException.ForField(MappedMeaning.Option, reason);
        }

        var name = text[..equalsSign].Trim();
        var meaning = text[(equalsSign + 1)..].Trim();
        return new Entry(name, meaning, meaning == Auto ? null : MappedMeaning.Parse(meaning));
    }

    private static bool IsNumber(string name) => name.StartsWith(ColumnHeader.NumberMark);

    private ColumnHeader ApplyGiven(string key, ColumnHeader header, string earlierMeaning)
    {
        var entry = given[key];
        usedKeys.Add(key);

        // A column's number says nothing about the next file.
        var isKnownByName = !IsNumber(key) && !header.IsUnnamed;
        if (isKnownByName && entry.MeaningText != earlierMeaning)
        {
            toRemember[header.Text] = entry.MeaningText;
        }

        return entry.Meaning?.ApplyTo(header, Ranks.MappedNow) ?? header;
    }

    /// <param name="Meaning">Null for <see cref="Auto"/>.</param>
    private sealed record Entry(string Name, string MeaningText, MappedMeaning? Meaning);
}
