namespace PvTwin.Formats.Fleet;

/// <summary>
/// Reads the points of the compass in German and English, such as <c>Süd</c>, <c>SSW</c> or <c>east-west</c>. It takes
/// no degrees, since some German installers count them from north and others from south.
/// </summary>
internal static class Compass
{
    private const double DegreesPerPoint = 22.5;
    private const double EastDeg = 90;
    private const double WestDeg = 270;

    /// <summary>The sixteen points, clockwise from north.</summary>
    private static readonly string[] Points = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".Split(' ');

    /// <summary>The words for each cardinal point. A word is listed before any shorter one that it contains.</summary>
    private static readonly (string Letter, string[] Words)[] Spellings =
    [
        ("N", ["norden", "nord", "north"]),
        ("S", ["suden", "sueden", "sud", "sued", "south"]),
        ("W", ["westen", "west"]),
        ("E", ["osten", "ost", "east", "o"]),
    ];

    /// <returns>Degrees clockwise from north: one value, or two for east-west. Null if it is no direction.</returns>
    public static double[]? AzimuthsOf(string text)
    {
        var point = Abbreviated(text);
        if (point is "ew" or "we")
        {
            return [EastDeg, WestDeg];
        }

        // "Süd/West" is not south-west but two roofs, whose sizes are unknown.
        var namesSeveralRoofs = text.AsSpan().ContainsAny("/+&,");
        var index = Array.IndexOf(Points, point);
        if (namesSeveralRoofs || index < 0)
        {
            return null;
        }

        return [DegreesPerPoint * index];
    }

    /// <summary>Turns <c>Süd-Ost</c> into <c>se</c>.</summary>
    private static string Abbreviated(string text)
    {
        // The text is in lower case and the letters are capitals, so a letter never becomes part of another word.
        var abbreviated = SheetColumn.Plain(text);
        foreach (var (letter, words) in Spellings)
        {
            foreach (var word in words)
            {
                abbreviated = abbreviated.Replace(word, letter);
            }
        }

        return abbreviated.ToLowerInvariant();
    }
}
