using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Columns;

/// <summary>What a user says of one column, as in <c>grid:kw:reversed</c>.</summary>
internal sealed record MappedMeaning(Meaning Meaning, Unit? Unit, EnergyValues? Values, bool IsReversed)
{
    /// <summary>The option in which users say it.</summary>
    public const string Option = "columns";

    private const string Reversed = "reversed";

    /// <exception cref="InvalidInputException">One of the words is not known.</exception>
    public static MappedMeaning Parse(string text)
    {
        var words = text.Split(':', StringSplitOptions.TrimEntries);
        var qualifiers = words[1..];
        if (Choice<Meaning>(words[0]) is not { } meaning || !qualifiers.All(IsQualifier))
        {
            var reason = ColumnMappingMessages.NoMeaning(InvalidInputException.Quote(text), Channels.All);
            throw InvalidInputException.ForField(Option, reason);
        }

        return new MappedMeaning(
            meaning,
            LastChoice<Unit>(qualifiers),
            LastChoice<EnergyValues>(qualifiers),
            IsReversed: qualifiers.Contains(Reversed)
        );
    }

    /// <summary>What a user has to say so that a signed column is read with the opposite sign.</summary>
    public static string OppositeOf(ColumnHeader header)
    {
        var meaning = header.Meaning.GetValueOrDefault().InApi();
        return header.IsReversed ? meaning : $"{meaning}:{Reversed}";
    }

    /// <summary>The header keeps its unit and its kind of values unless the user gave others.</summary>
    public ColumnHeader ApplyTo(ColumnHeader header, int rank) =>
        header with
        {
            Meaning = Meaning,
            AlsoMeaning = null,
            Rank = rank,
            Unit = Unit ?? header.Unit,
            Values = Values ?? header.Values,
            IsMapped = true,
            IsReversed = IsReversed,
        };

    private static bool IsQualifier(string word) =>
        word == Reversed || Choice<Unit>(word) is not null || Choice<EnergyValues>(word) is not null;

    private static T? LastChoice<T>(string[] words)
        where T : struct, Enum => words.Select(Choice<T>).LastOrDefault(choice => choice is not null);

    private static T? Choice<T>(string word)
        where T : struct, Enum
    {
        // Enum.TryParse alone would also take numbers and lists.
        var isName = word.All(char.IsLetter);
        return isName && Enum.TryParse<T>(word, ignoreCase: true, out var choice) ? choice : null;
    }
}
