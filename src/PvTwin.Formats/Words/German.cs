using System.ComponentModel;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Words;

/// <summary>
/// For programs that hold only the English of an alert, a warning or an error of these libraries. PvTwin itself does
/// not use this: it keeps each message's key until the reader's language is known.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class German
{
    /// <summary>The longest first, so that a phrase does not break up a sentence that holds it.</summary>
    private static readonly Lazy<List<SentencePattern>> Patterns = new(() =>
        [
            .. new Catalogue(typeof(Message).Assembly, typeof(German).Assembly)
                .Entries.Select(entry => new SentencePattern(entry.With(SampleArguments.For)))
                .Where(pattern => pattern.HasWords)
                .OrderByDescending(pattern => pattern.FixedLength),
        ]
    );

    /// <summary>The text in that language, numbers and dates too. What the catalogue lacks stays English.</summary>
    public static string In(this string english, Language language) =>
        language == Language.En ? english : Translate(english);

    private static string Translate(string english)
    {
        foreach (var pattern in Patterns.Value)
        {
            if (pattern.FindIn(english) is { } match)
            {
                var before = english[..match.Index];
                var after = english[(match.Index + match.Length)..];
                return Translate(before) + pattern.German(match, Translate) + Translate(after);
            }
        }

        return english;
    }
}
