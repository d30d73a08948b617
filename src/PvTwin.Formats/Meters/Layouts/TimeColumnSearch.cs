using PvTwin.Formats.Meters.Columns;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Finds the columns that hold a table's times, by their headers and their first rows.</summary>
internal sealed class TimeColumnSearch(Place headerPlace, List<ColumnHeader> headers, List<Row> sample)
{
    /// <summary>The meanings that a column of dates can have, from the best for the main column to the worst.</summary>
    private static readonly Meaning?[] BestMeanings = [Meaning.Start, Meaning.Time, null, Meaning.End, Meaning.Month];

    public TimeColumns Among(List<int> columns)
    {
        var candidates = columns.FindAll(CanHoldTimes);
        var clocks = candidates.FindAll(column => AnyCell(column, Stamps.LooksLikeClock));
        var dates = BestFirst(candidates.Except(clocks).Where(HoldsDates));
        if (dates.Count == 0)
        {
            var reason = clocks.Count > 0 ? MeterTableMessages.TimesWithoutDate() : MeterTableMessages.NoDates();
            throw headerPlace.Error(reason);
        }

        var main = dates[0];
        var otherDates = dates[1..];
        var clock = AnyCell(main, IsDateWithClock) ? null : ClockAmong(clocks);
        var otherClocks = clocks.FindAll(column => column != clock);
        var isPartOfDate = !AnyCell(main, Stamps.LooksLikeStamp);
        var isDayOfMonth = isPartOfDate && headers[main].Plain is "tag" or "day";

        return new TimeColumns(main, headers[main])
        {
            Clock = clock,
            Year = isPartOfDate ? FirstWith(Meaning.Year, otherDates) : null,
            Month = isDayOfMonth ? FirstWith(Meaning.Month, otherDates) : null,
            EndDate = IsEnd(main) ? null : FirstWith(Meaning.End, otherDates),
            EndClock = clock is null ? null : FirstWith(Meaning.End, otherClocks),
            IsNamedEnd = IsEnd(clock ?? main),
            All = [.. dates, .. clocks],
        };
    }

    private static bool IsDateWithClock(string cell) => cell.Contains(':') && Stamps.LooksLikeStamp(cell);

    /// <summary>A bare number, such as a year, is a date only where the header says so.</summary>
    private static bool IsPlainlyDate(string cell) => Stamps.LooksLikeStamp(cell) && !Numbers.LooksLikeNumber(cell);

    private static bool CanNameClock(ColumnHeader header) =>
        header.IsTime || header.IsBare || header.Plain is "stunde" or "hour" or "intervall" or "interval";

    private static int RankOf(Meaning? meaning)
    {
        var rank = Array.IndexOf(BestMeanings, meaning);
        return rank >= 0 ? rank : BestMeanings.Length;
    }

    private bool CanHoldTimes(int column) => !headers[column].HoldsValues && headers[column].Meaning != Meaning.Ignore;

    private bool HoldsDates(int column) => headers[column].IsTime || AnyCell(column, IsPlainlyDate);

    private List<int> BestFirst(IEnumerable<int> dates) =>
        [
            .. dates
                .OrderByDescending(column => headers[column].IsMapped)
                .ThenByDescending(column => AnyCell(column, Stamps.LooksLikeStamp))
                .ThenBy(column => RankOf(headers[column].Meaning)),
        ];

    /// <summary>Picks the column of clock times, and prefers one of starts to one of ends.</summary>
    private int? ClockAmong(List<int> clocks) =>
        clocks.Where(column => CanNameClock(headers[column])).OrderBy(IsEnd).FirstOrNull();

    private int? FirstWith(Meaning meaning, List<int> columns) =>
        columns.Where(column => headers[column].Meaning == meaning).FirstOrNull();

    private bool IsEnd(int column) => headers[column].Meaning == Meaning.End;

    private bool AnyCell(int column, Func<string, bool> test) => sample.Exists(row => test(row[column]));
}
