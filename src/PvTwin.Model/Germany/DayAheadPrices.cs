using PvTwin.Model.Metering;

namespace PvTwin.Model.Germany;

/// <summary>The exchange's prices for Germany by quarter-hour, net, in €/kWh.</summary>
public sealed class DayAheadPrices
{
    private readonly int firstSlot;
    private readonly float[] eurPerKwh = [];
    private readonly float[] latestYear = [];

    /// <param name="prices">In €/kWh, over whole quarter-hours. Where they overlap, the later one counts.</param>
    public DayAheadPrices(IReadOnlyList<Reading> prices)
    {
        if (prices.Count == 0)
        {
            return;
        }

        firstSlot = prices.Min(price => QuarterHours.Nearest(price.From));
        eurPerKwh = [.. Enumerable.Repeat(float.NaN, prices.Max(price => QuarterHours.Nearest(price.To)) - firstSlot)];
        foreach (var price in prices)
        {
            eurPerKwh
                .AsSpan(QuarterHours.Nearest(price.From) - firstSlot, (int)(price.Seconds / QuarterHours.Seconds))
                .Fill((float)price.Value);
        }

        latestYear = [.. Enumerable.Repeat(float.NaN, QuarterHours.PerYear)];
        foreach (var (index, price) in eurPerKwh.Index().Where(entry => !float.IsNaN(entry.Item)))
        {
            latestYear[QuarterHours.OfYear(firstSlot + index)] = price;
        }
    }

    public static DayAheadPrices None { get; } = new([]);

    public bool IsEmpty => eurPerKwh.Length == 0;

    /// <summary>The known prices in each calendar year.</summary>
    public IEnumerable<PriceYear> Years(LocalCalendar calendar) =>
        eurPerKwh
            .Index()
            .Where(entry => !float.IsNaN(entry.Item))
            .GroupBy(
                entry => calendar.DayOf(QuarterHours.StartOf(firstSlot + entry.Index)).Year,
                entry => (double)entry.Item
            )
            .Select(year => new PriceYear(
                year.Key,
                year.Count() * QuarterHours.Hours,
                year.Count(price => price < 0) * QuarterHours.Hours,
                Math.Round(year.Average(), 5)
            ));

    /// <summary>NaN where unknown. After the last known price, the latest one for that time of the year stands in.</summary>
    internal float At(int slot) =>
        slot < firstSlot || IsEmpty ? float.NaN
        : slot - firstSlot < eurPerKwh.Length ? eurPerKwh[slot - firstSlot]
        : latestYear[QuarterHours.OfYear(slot)];
}

public sealed record PriceYear(int Year, double Hours, double NegativeHours, double MeanEurPerKwh);
