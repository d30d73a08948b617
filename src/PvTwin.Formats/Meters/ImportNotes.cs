using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Meters.Values;
using PvTwin.Formats.Tables;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters;

/// <summary>Collects what the import report has to say while a file is read, and counts its values against the limit.</summary>
internal sealed class ImportNotes
{
    private const int MaxWarnings = 50;

    private readonly List<string> warnings = [];
    private readonly List<ColumnHeader> unknown = [];
    private readonly List<(int Position, ColumnReport Report)> columns = [];
    private long rowCount,
        valueCount;

    public IReadOnlyList<string> Warnings =>
        unknown.Count == 0
            ? warnings
            :
            [
                $"Columns that name no known channel were left out: {ValueColumns.Names(unknown)}. The option columns says what one means.",
                .. warnings,
            ];

    public IReadOnlyList<ColumnReport> Columns =>
        [
            .. columns
                .OrderBy(column => column.Position)
                .Select(column => column.Report)
                .DistinctBy(report =>
                    (report.Header, report.Note, report.Channels is [var first, ..] ? first : default)
                ),
        ];

    /// <param name="warning">Null for none.</param>
    public void Warn(string? warning)
    {
        if (warning is not null && warnings.Count < MaxWarnings && !warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    public void Column(int position, ColumnHeader header, Channel[] channels, string note) =>
        columns.Add((position, new ColumnReport(header.Text, channels, note)));

    public void Unread(int position, ColumnHeader header)
    {
        Column(
            position,
            header,
            [],
            header.Meaning == Meaning.Ignore ? "left out: to be ignored" : "left out: no known channel"
        );
        unknown.AddRange(header.Meaning == Meaning.Ignore ? [] : [header]);
    }

    /// <summary>Counts a row with that many values.</summary>
    public void Count(Place place, int values)
    {
        if (++rowCount > MeterFile.MaxRows || (valueCount += values) > MeterFile.MaxValues)
        {
            throw place.Fault(
                $"the file holds more than {MeterFile.MaxRows / 1_000_000} million rows or {MeterFile.MaxValues / 1_000_000} million values, "
                    + "which are the limits. Split it by year."
            );
        }
    }
}
