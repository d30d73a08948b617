using System.Globalization;
using System.Text.RegularExpressions;
using PvTwin.Alerts;
using PvTwin.Formats.Words;

namespace PvTwin.Web.Words;

/// <summary>The model and the API write for programmers, in English. This puts their sentences into the words that the pages use.</summary>
internal static partial class Messages
{
    private static readonly List<string[]> PlainEnglish = [.. Vocabulary.Rows("plain-english.psv")];

    public static string Reworded(string message, Locale locale)
    {
        var text =
            locale.Language == Language.De
                ? message.In(Language.De)
                : PlainEnglish.Aggregate(message, (before, pair) =>
                    before.Replace(pair[0], pair[1], StringComparison.Ordinal)
                );
        return Token()
            .Replace(text, match => match switch
                {
                    _ when match.Groups["quoted"].Success => match.Value,
                    _ when match.Groups["day"].Success => DateOnly.TryParse(
                        match.Value,
                        CultureInfo.InvariantCulture,
                        out var day
                    )
                        ? locale.Day(day)
                        : match.Value,
                    _ when match.Groups["amount"].Success => locale.Language == Language.De
                        ? match.Value
                        : long.Parse(match.Value, CultureInfo.InvariantCulture)
                            .ToString("N0", CultureInfo.InvariantCulture),
                    _ => new PageWording(locale).QuotedLabel(match.Value) ?? match.Value,
                });
    }

    /// <summary>A user's text in quotes, which stays; a date; a large amount; or a name of the API.</summary>
    [GeneratedRegex(
        @"(?<quoted>(?<!\w)'[^']*'(?!\w))|(?<day>\b\d{4}-\d\d-\d\d\b)|(?<amount>(?<![\d.,])\d{4,15}(?=(\.\d+)? (€|kWh)))"
            + @"|\b([a-z]+(\[\d+\])?\.)*[a-z]+[A-Z]\w*|(?<!\bthe |\bThe |[-\w])(generation|consumption)\b(?! values)"
    )]
    private static partial Regex Token();
}
