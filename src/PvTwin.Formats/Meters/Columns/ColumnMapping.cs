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
            var key = IsColumnNumber(entry.Name) ? entry.Name : NamedTable.Plain(entry.Name);
            mapping.given[key] = entry;
        }

        return mapping;
    }

    /// <summary>
    /// Gives a header the meaning that the user named, now or earlier. Records the use of this import's entry, for
    /// <see cref="RequireAllUsed"/> and <see cref="ToRemember"/>.
    /// </summary>
    /// <param name="index">The column's index, from 0; null for a series of a long table, which has no number.</param>
    public ColumnHeader ApplyAndRecord(ColumnHeader header, int? index, ImportNotes notes)
    {
        var earlierMeaning = earlier.GetValueOrDefault(NamedTable.Plain(header.Text), Auto);

        if (GivenKeyOf(header, index) is { } key)
        {
            RecordUse(key, header, earlierMeaning);
            return given[key].Meaning?.ApplyTo(header, Ranks.MappedNow) ?? header;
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

    private static bool IsColumnNumber(string name) => name.StartsWith(ColumnHeader.NumberMark);

    /// <summary>The key of this import's entry for a column. Its number comes before its name.</summary>
    /// <returns>Null if no entry names the column.</returns>
    private string? GivenKeyOf(ColumnHeader header, int? index)
    {
        List<string> keys = [NamedTable.Plain(header.Text), header.Plain];
        if (index is { } column)
        {
            keys.Insert(0, ColumnHeader.NumberOf(column));
        }

        return keys.Find(key => key != "" && given.ContainsKey(key));
    }

    private void RecordUse(string key, ColumnHeader header, string earlierMeaning)
    {
        var entry = given[key];
        usedKeys.Add(key);

        // A column's number says nothing about the next file.
        var isKnownByName = !IsColumnNumber(key) && !header.IsUnnamed;
        if (isKnownByName && entry.MeaningText != earlierMeaning)
        {
            toRemember[header.Text] = entry.MeaningText;
        }
    }

    /// <param name="Meaning">Null for <see cref="Auto"/>.</param>
    private sealed record Entry(string Name, string MeaningText, MappedMeaning? Meaning);
}
