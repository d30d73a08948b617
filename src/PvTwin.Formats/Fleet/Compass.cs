namespace PvTwin.Formats.Fleet;

/// <summary>The points of the compass in German and English. Degrees are not taken, as German installers count them from north or from south.</summary>
internal static class Compass
{
    private static readonly string[] Points =
    [
        "n",
        "nne",
        "ne",
        "ene",
        "e",
        "ese",
        "se",
        "sse",
        "s",
        "ssw",
        "sw",
        "wsw",
        "w",
        "wnw",
        "nw",
        "nnw",
    ];

    private static readonly (string Letter, string[] Words)[] Spellings =
    [
        ("n", ["norden", "nord", "north"]),
        ("s", ["suden", "sueden", "sud", "sued", "south"]),
        ("w", ["westen", "west"]),
        ("e", ["osten", "ost", "east", "o"]),
    ];

    /// <returns>Clockwise from north; two for east-west, and null for what is no direction.</returns>
    public static double?[]? AzimuthsOf(string text)
    {
        var letters = Spellings
            .Aggregate(SheetColumn.Plain(text), (sofar, point) =>
                point.Words.Aggregate(sofar, (part, word) => part.Replace(word, point.Letter.ToUpperInvariant()))
            )
            .ToLowerInvariant();

        // Süd/West is two roofs, and their sizes are not told.
        return letters is "ew" or "we" ? [90, 270]
            : Array.IndexOf(Points, letters) is var at and >= 0 && !text.AsSpan().ContainsAny("/+&,") ? [22.5 * at]
            : null;
    }
}
