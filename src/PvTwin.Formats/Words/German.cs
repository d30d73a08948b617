using System.Globalization;
using System.Text.RegularExpressions;

namespace PvTwin.Formats.Words;

public enum Language
{
    En,
    De,
}

/// <summary>
/// Puts PvTwin's English sentences into German, with German numbers and dates: alerts from <c>german.csv</c>, and warnings, sources and
/// common errors from <c>german-notes.csv</c>. There <c>{n}</c> stands for a number, <c>{d}</c> for a date, <c>{w}</c> for a word,
/// <c>{q}</c> for a quotation and <c>{t}</c> for any text; the German names them by position. <c>^</c> and <c>$</c> tie an entry to the
/// start or the end. What is not listed stays English.
/// </summary>
public static partial class German
{
    private static readonly NumberFormatInfo Numbers = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    private static readonly (string Slot, string Pattern)[] Slots =
    [
        (@"\{n}", @"(-?[0-9]{1,20}(?:\.[0-9]+)?)"),
        (@"\{d}", @"(\d{4}-\d\d-\d\d)"),
        (@"\{w}", @"(\w+)"),
        (@"\{q}", "('[^']*')"),
        (@"\{t}", "(.+?)"),
        (@"\^", "^"),
        (@"\$", "$"),
    ];

    /// <summary>The longest first, so that a fragment does not break up a sentence that holds it.</summary>
    private static readonly Lazy<List<(Regex English, string Kinds, string German)>> Sentences = new(() =>
        [
            .. Read("german.csv")
                .Concat(Read("german-notes.csv"))
                .OrderByDescending(sentence => sentence.English.ToString().Length),
        ]
    );

    public static string In(this string english, Language language) =>
        language == Language.En
            ? english
            : Sentences.Value.Aggregate(english, (text, sentence) =>
                sentence.English.Replace(text, match =>
                    string.Format(
                        CultureInfo.InvariantCulture,
                        sentence.German,
                        [.. sentence.Kinds.Select((kind, index) => Localised(kind, match.Groups[index + 1].Value))]
                    )
                )
            );

    private static List<(Regex English, string Kinds, string German)> Read(string fileName) =>
        BundledTable.Read(fileName, row =>
        {
            var english = row["english"].ToString();
            var pattern = Slots.Aggregate(Regex.Escape(english), (text, slot) => text.Replace(slot.Slot, slot.Pattern));
            return (
                new Regex(pattern),
                string.Concat(Slot().Matches(english).Select(slot => slot.Groups[1].Value)),
                row["german"].ToString()
            );
        });

    private static string Localised(char kind, string value) =>
        kind switch
        {
            'n' => decimal.Parse(value, CultureInfo.InvariantCulture) is var number
                ? number.ToString("N" + number.Scale, Numbers)
                : value,
            'd' => $"{value[8..]}.{value[5..7]}.{value[..4]}",
            _ => value,
        };

    [GeneratedRegex(@"\{([ndwqt])\}")]
    private static partial Regex Slot();
}
