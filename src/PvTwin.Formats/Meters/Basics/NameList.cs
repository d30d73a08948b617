using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Basics;

/// <summary>Lists column headers within a message.</summary>
internal static class NameList
{
    private const int MaxShown = 10;

    /// <summary>Quotes each header once, and counts those that would make the list too long.</summary>
    public static Message Of(IEnumerable<string> headers)
    {
        var names = headers.Select(InvalidInputException.Quote).Distinct().ToList();
        return names.Count > MaxShown
            ? ImportNoteMessages.NamesAndMore(names[..MaxShown], names.Count - MaxShown)
            : ImportNoteMessages.Names(names);
    }
}
