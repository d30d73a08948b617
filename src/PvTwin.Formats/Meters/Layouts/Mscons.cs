using System.Globalization;
using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>
/// Turns the load profiles and register readings of a UN/EDIFACT MSCONS message (BDEW's EDI@Energy) into long tables,
/// which are then read like any other.
/// </summary>
internal static class Mscons
{
    private const int MaxMegabytes = 64;

    /// <summary>
    /// How much of a file is searched for the first tag, which may follow a byte-order mark and white space.
    /// </summary>
    private const int OpeningBytes = 32;

    public static bool IsEdifact(ReadOnlySpan<byte> bytes)
    {
        var opening = TextDecoding.Decode(bytes[..Math.Min(bytes.Length, OpeningBytes)])?.TrimStart();
        return opening is ['U', 'N', 'A', ':', ..] or ['U', 'N', 'B' or 'H', '+', ..];
    }

    /// <returns>A table of the intervals and one of the register readings, as far as the message has them.</returns>
    public static List<Sheet> Sheets(byte[] bytes, string? quotedPath, ImportNotes notes)
    {
        var place = new Place(quotedPath, Line: 1);
        if (bytes.Length > MaxMegabytes * UnitFactors.BytesPerMegabyte)
        {
            throw place.Error(MsconsMessages.TooLarge(MaxMegabytes));
        }

        var text = TextDecoding.Decode(bytes)?.Trim() ?? "";
        var quantities = new MsconsReader(place, notes).Read(text);

        List<MsconsQuantity> intervals = [];
        List<MsconsQuantity> registerReadings = [];
        foreach (var series in quantities.GroupBy(quantity => quantity.Series))
        {
            intervals.AddRange(WithoutRepeatedTime(series.Where(quantity => quantity.To is not null), notes));
            registerReadings.AddRange(series.Where(quantity => quantity.To is null));
        }

        List<Sheet> sheets = [];
        if (intervals.Count > 0)
        {
            sheets.Add(Table(place, ["series", "start", "end", "value"], intervals.Select(IntervalCells)));
        }

        if (registerReadings.Count > 0)
        {
            sheets.Add(Table(place, ["series", "time", "counter"], registerReadings.Select(RegisterReadingCells)));
        }

        return sheets;
    }

    /// <summary>
    /// When a meter's clock is set back, intervals repeat. Their energy did flow, so it joins the interval before.
    /// </summary>
    private static List<MsconsQuantity> WithoutRepeatedTime(IEnumerable<MsconsQuantity> intervals, ImportNotes notes)
    {
        var kept = intervals.Take(1).ToList();
        var isSetBack = false;
        foreach (var interval in intervals.Skip(1))
        {
            var previous = kept[^1];
            var runsBackwards = Instant(interval.To) <= Instant(interval.From);
            var isCatchingUp = isSetBack && Instant(interval.From) < Instant(previous.To);
            if (runsBackwards && !isSetBack)
            {
                notes.Warn(MsconsMessages.ClockWentBack(previous.To!));
            }

            isSetBack = runsBackwards || isCatchingUp;
            if (isSetBack)
            {
                previous.Amount += interval.Amount;
            }
            else
            {
                kept.Add(interval);
            }
        }

        return kept;
    }

    private static DateTimeOffset Instant(string? time) =>
        DateTimeOffset.Parse(time!, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);

    private static string[] IntervalCells(MsconsQuantity interval) =>
        [interval.Series, interval.From!, interval.To!, AmountOf(interval)];

    private static string[] RegisterReadingCells(MsconsQuantity reading) =>
        [reading.Series, reading.From!, AmountOf(reading)];

    private static string AmountOf(MsconsQuantity quantity) => quantity.Amount.ToString(CultureInfo.InvariantCulture);

    private static Sheet Table(Place place, string[] header, IEnumerable<string[]> body)
    {
        var rows = body.Prepend(header).Select(cells => new Row(place.Origin, place.Line, cells));
        return new Sheet([.. rows], DecimalMark.Point);
    }
}
