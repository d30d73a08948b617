namespace PvTwin.Formats.Tables;

/// <summary>Finds out whether dates such as <c>01/02/2024</c> put the day or the month first.</summary>
internal static class DateOrderDetection
{
    private const int LastMonth = 12;

    /// <summary>After so many rows for one date, the next date is the next day, not the next month.</summary>
    private const int MinRowsPerDay = 12;

    /// <summary>
    /// Weighs three signs, the surest first. A number above 12 is a day. Where rows run on through midnight, the
    /// number that steps by one is the day. And dates with dots put the day first.
    /// </summary>
    /// <returns>Null if the cells show none of these.</returns>
    public static DateOrder? In(IEnumerable<string> cells)
    {
        (int First, int Second) previousDate = default;
        var rowsOfPreviousDate = 0;
        DateOrder? orderAtMidnight = null;
        var hasDots = false;

        foreach (var cell in cells)
        {
            if (StampMatch.Of(cell) is not { NeedsDateOrder: true } match)
            {
                continue;
            }

            var date = match.DayAndMonthAsWritten;
            if (date.First > LastMonth)
            {
                return DateOrder.DayFirst;
            }

            if (date.Second > LastMonth)
            {
                return DateOrder.MonthFirst;
            }

            if (rowsOfPreviousDate >= MinRowsPerDay)
            {
                orderAtMidnight ??= OrderOfStep(previousDate, date);
            }

            rowsOfPreviousDate = date == previousDate ? rowsOfPreviousDate + 1 : 1;
            previousDate = date;
            hasDots |= match.HasDottedDate;

            // Two signs agree, so the rest of a long file need not be read.
            if (hasDots && orderAtMidnight == DateOrder.DayFirst)
            {
                return DateOrder.DayFirst;
            }
        }

        if (orderAtMidnight is not null)
        {
            return orderAtMidnight;
        }

        return hasDots ? DateOrder.DayFirst : null;
    }

    private static DateOrder? OrderOfStep((int First, int Second) from, (int First, int Second) to)
    {
        var firstStep = Math.Abs(to.First - from.First);
        var secondStep = Math.Abs(to.Second - from.Second);
        return (firstStep, secondStep) switch
        {
            (1, 0) => DateOrder.DayFirst,
            (0, 1) => DateOrder.MonthFirst,
            _ => null,
        };
    }
}
