using PvTwin.Formats.Meters.Basics;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Values;

/// <summary>Turns the chosen columns of a table into one run of readings for each channel.</summary>
internal static class ChannelRuns
{
    /// <param name="columns">Their units and kinds must be settled.</param>
    public static List<ChannelRun> Of(List<ValueColumn> columns, LocalCalendar calendar, ImportNotes notes)
    {
        var groups = ColumnGroup.ByMeaning(columns, calendar, notes);

        Dictionary<Channel, IReadOnlyList<Reading>> channels = [];
        foreach (var group in groups.Where(group => !group.Header.IsSigned))
        {
            channels.Add(group.Header.Channels[0], group.Readings);
            Report(group, notes);
        }

        SignedColumns.Split(groups.FindAll(group => group.Header.IsSigned), channels, notes);
        return [.. channels.Select(entry => new ChannelRun(entry.Key, PartOf(entry.Key, columns), entry.Value))];
    }

    private static void Report(ColumnGroup group, ImportNotes notes)
    {
        var isSum = group.Columns.Count > 1;
        foreach (var column in group.Columns)
        {
            var note = isSum ? ColumnNoteMessages.AddedToOthers(column.Description) : column.Description;
            column.ReportAsRead(note, notes);
        }
    }

    /// <summary>Several parts in one table are taken for the whole. A single one may have others elsewhere.</summary>
    private static string? PartOf(Channel channel, List<ValueColumn> columns)
    {
        var ofChannel = columns.FindAll(column => column.Channels.Contains(channel));
        return ofChannel is [var only] ? only.Header.Part : null;
    }
}
