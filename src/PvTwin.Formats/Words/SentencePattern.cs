using System.Globalization;
using System.Text.RegularExpressions;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Words;

/// <summary>Finds one entry of the catalogue in English text, for <see cref="Words.German"/> alone.</summary>
/// <param name="sample">The entry, with arguments that show their types.</param>
internal sealed class SentencePattern(Message sample)
{
    private const string Number = @"-?\d{1,20}(?:\.\d{1,8})?";
    private const string Day = @"\d{4}-\d\d-\d\d";
    private const string Time = $@"(?:{Day}[ T])?\d\d:\d\d(?::\d\d)?";
    private const string QuotationOrWord = @"'[^']*'|[\w.\[\]-]*[\w\]]";

    private readonly IReadOnlyList<Template.Part> parts = sample.EnglishTemplate.Parts;

    /// <summary>False for an entry that is only placeholders and punctuation.</summary>
    public bool HasWords => FixedTexts.Any(text => text.Any(char.IsLetter));

    public int FixedLength => FixedTexts.Sum(text => text.Length);

    private List<string> FixedTexts => field ??= [.. parts.Where(part => part.Parameter is null).Select(InEnglish)];

    private Regex Pattern => field ??= new Regex($@"(?<![\w']){string.Concat(parts.Select(PatternOf))}(?!\w)");

    public Match? FindIn(string english)
    {
        if (!FixedTexts.TrueForAll(text => english.Contains(text, StringComparison.Ordinal)))
        {
            return null;
        }

        var match = Pattern.Match(english);
        return match.Success ? match : null;
    }

    /// <param name="translate">For the messages within this one.</param>
    public string German(Match match, Func<string, string> translate) =>
        string.Concat(sample.GermanTemplate.Parts.Select(part => InGerman(part, match, translate)));

    private static string InGerman(Template.Part part, Match match, Func<string, string> translate)
    {
        if (part.Parameter is null)
        {
            return Wording.German.Write(part.Value, part.Format);
        }

        var found = match.Groups[part.Parameter].Value;
        return part.Value switch
        {
            Message or IEnumerable<Message> => translate(found),
            int or long when part.Format is null => found,
            int or long or double or decimal => GermanNumber(found),
            DateOnly or DateTimeOffset => GermanTime(found, part),
            _ => found,
        };
    }

    private static string GermanNumber(string english) =>
        Wording.German.Write(decimal.Parse(english, CultureInfo.InvariantCulture), format: null);

    private static string GermanTime(string english, Template.Part part)
    {
        const DateTimeStyles AsWritten = DateTimeStyles.AssumeUniversal;
        if (!DateTimeOffset.TryParse(english, CultureInfo.InvariantCulture, AsWritten, out var time))
        {
            return english;
        }

        return part.Value is DateOnly
            ? Wording.German.Write(DateOnly.FromDateTime(time.DateTime), part.Format)
            : Wording.German.Write(time, part.Format);
    }

    private static string InEnglish(Template.Part part) => Wording.English.Write(part.Value, part.Format);

    private string PatternOf(Template.Part part, int index)
    {
        if (part.Parameter is null)
        {
            return Regex.Escape(InEnglish(part));
        }

        var isLast = index == parts.Count - 1;
        var value = part.Value switch
        {
            int or long or double or decimal => Number,
            DateOnly when part.Format is null or "O" => Day,
            DateTimeOffset => Time,
            // The inner message may have been found first, and is then no longer in the text.
            Message or IEnumerable<Message> when isLast => ".*",
            _ when index == 0 || isLast => QuotationOrWord,
            _ => ".+?",
        };
        return $"(?<{part.Parameter}>{value})";
    }
}
