using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Tables;

/// <summary>Where a row is in its file, so that an error or a warning can point to it.</summary>
/// <param name="Line">Counted from 1.</param>
internal readonly record struct Place(Origin Origin, int Line)
{
    /// <summary>The time of a value from a database, which has no line. It is 0 for a row of a file.</summary>
    public int UnixMinutes { get; init; }

    /// <summary>The place as part of a sentence, such as "line 3 of 'june.csv'".</summary>
    public Message Description
    {
        get
        {
            if (IsFromDatabase)
            {
                return PlaceMessages.Point(Time);
            }

            return Origin.Name is { } origin ? PlaceMessages.LineOf(Line, origin) : PlaceMessages.Line(Line);
        }
    }

    private bool IsFromDatabase => UnixMinutes > 0;

    private DateTimeOffset Time => DateTimeOffset.UnixEpoch.AddMinutes(UnixMinutes);

    /// <summary>Makes the error to throw for the row at this place.</summary>
    /// <param name="reason">What is wrong. It follows the place in one sentence, so it starts in lower case.</param>
    public InvalidInputException Error(Message reason)
    {
        if (IsFromDatabase)
        {
            return InvalidInputException.ForWhole(PlaceMessages.AtPoint(Time, reason));
        }

        var error = InvalidInputException.ForLine(Line, reason);
        return Origin.Name is { } origin ? error.InFile(origin) : error;
    }

    public override string ToString() => Description.English;
}
