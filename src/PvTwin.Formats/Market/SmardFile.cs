using PvTwin.Formats.Meters;
using PvTwin.Formats.Meters.Times;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Market;

/// <summary>Day-ahead prices as the Bundesnetzagentur's SMARD exports them, in German or English, by hour or quarter-hour.</summary>
public static class SmardFile
{
    private static readonly string[] Starts = ["datumvon", "startdate"];
    private static readonly string[] Ends = ["datumbis", "enddate"];
    private static readonly string[] Zones = ["deutschlandluxemburg", "germanyluxembourg", "deatlu"];

    /// <returns>Prices in €/kWh, in order.</returns>
    public static IReadOnlyList<Reading> Read(byte[] bytes)
    {
        var table = NamedTable.Find(TextDecoding.Decode(bytes), names =>
            names.Intersect(Starts).Any() && names.Intersect(Ends).Any()
        )
            is { Rows.Count: > 0 } found
            ? found
            : throw InvalidInputException.ForLine(
                1,
                "this is no SMARD export of wholesale prices. Its first columns are 'Datum von' and 'Datum bis'."
            );
        var names = table.Header.Cells.Select(NamedTable.Plain).ToList();
        var (start, end) = (names.FindIndex(Starts.Contains), names.FindIndex(Ends.Contains));
        var columns = Zones
            .Select(zone =>
                names.FindIndex(name => name.StartsWith(zone, StringComparison.Ordinal) && name.Contains("mwh"))
            )
            .Where(index => index >= 0)
            .ToList();
        if (columns.Count == 0)
        {
            throw table.Header.Fault("no column holds the price for Deutschland/Luxemburg in €/MWh.");
        }

        var rows = table.Rows.FindAll(row => row[start].Any(char.IsAsciiDigit));
        var (stamps, numbers) = (
            Stamps.Detect(rows.Count > 0 ? rows : table.Rows, start, null),
            table.NumbersIn(rows, columns)
        );
        var (clock, seen) = (new WallClock(LocalCalendar.For(null).Zone), new HashSet<Stamp>());
        List<Reading> prices = [];
        foreach (var row in rows)
        {
            // Around a change of the clocks SMARD's end can be an hour off, or carry the date of the day before.
            var (from, to) = (stamps.Read(row, row[start]), stamps.Read(row, row[end]));
            var (early, late) = clock.Instants(from, StampEdge.Start)
                ?? throw row.Fault("the time lies in the hour that spring skips.");

            // In the hour that autumn repeats, a time's second row is the later one; a third begins a copy of the file.
            var (at, minutes) = (
                seen.Add(from) || !seen.Remove(from) ? early : late,
                (to.LocalSeconds - from.LocalSeconds) / 60
            );
            var seconds =
                minutes is 15 or 75 or -45 or 15 - 1440 ? 900
                : minutes is 0 or 60 or 120 or 60 - 1440 ? 3600
                : throw row.Fault(
                    "the interval is neither an hour nor a quarter-hour. Export one of those resolutions."
                );
            var eurPerMwh = columns
                .Select(column => numbers(row, column))
                .FirstOrDefault(value => !double.IsNaN(value), double.NaN);
            if (Math.Abs(eurPerMwh) > 10_000 || at % 900 != 0)
            {
                throw row.Fault("the price is beyond 10,000 €/MWh, or its time is not on a quarter-hour.");
            }

            if (!double.IsNaN(eurPerMwh))
            {
                prices.Add(new Reading(at, at + seconds, eurPerMwh / 1000));
            }
        }

        return prices.Count > 0
            ? [.. prices.Distinct().OrderBy(price => price.FromUnixSeconds)]
            : throw table.Header.Fault("no prices stand under this header.");
    }
}
