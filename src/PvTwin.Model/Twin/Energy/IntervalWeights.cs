using NodaTime;
using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Energy;

/// <summary>What makes one quarter-hour's energy worth more than another's. Each result holds until the next call.</summary>
internal sealed class IntervalWeights(PvSystem system)
{
    private readonly float[] prices = new float[Dispatch.MaxSlots];
    private readonly float[] negatives = new float[Dispatch.MaxSlots];

    /// <summary>The first day on which any array goes unpaid at negative prices.</summary>
    public DateOnly? UnpaidFrom { get; } = system.Hardware.Arrays.Min(system.UnpaidFrom);

    /// <summary>What each interval's price lies above the base price of the tariff that holds on the day; empty for a flat one.</summary>
    public ReadOnlySpan<float> PriceShape(DateOnly day, int fromSlot, int count, double baseEurPerKwh)
    {
        var tariff = system.Tariffs.On(day);
        if (tariff.MarkUpEurPerKwh is { } markUp)
        {
            var gross = 1 + system.VatRate(day);
            for (var at = 0; at < count; at++)
            {
                prices[at] =
                    system.Market.DayAhead.At(fromSlot + at) is var spot && float.IsNaN(spot)
                        ? 0
                        : (float)((spot * gross) + markUp - baseEurPerKwh);
            }
        }
        else if (tariff.Windows.Count > 0)
        {
            FillFromWindows(tariff.Windows, fromSlot, count, baseEurPerKwh);
        }

        return tariff.IsFlat ? default : prices.AsSpan(0, count);
    }

    /// <summary>One where the price is negative; empty while that costs no pay.</summary>
    public ReadOnlySpan<float> NegativePrices(DateOnly day, int fromSlot, int count)
    {
        count = day >= UnpaidFrom ? count : 0;
        for (var at = 0; at < count; at++)
        {
            negatives[at] = system.Market.DayAhead.At(fromSlot + at) < 0 ? 1 : 0;
        }

        return negatives.AsSpan(0, count);
    }

    private void FillFromWindows(IReadOnlyList<PriceWindow> windows, int fromSlot, int count, double baseEurPerKwh)
    {
        float[] Day(WindowDays kind) =>
            [
                .. Enumerable
                    .Range(0, QuarterHours.PerDay)
                    .Select(quarter => quarter / 4.0)
                    .Select(hour =>
                        (float)(
                            (double?)
                                windows
                                    .FirstOrDefault(window =>
                                        (window.Days ?? WindowDays.All) is var days
                                        && (days == WindowDays.All || days == kind)
                                        && (
                                            window.FromHour < window.ToHour
                                                ? hour >= window.FromHour && hour < window.ToHour
                                                : hour >= window.FromHour || hour < window.ToHour
                                        )
                                    )
                                    ?.PriceEurPerKwh - baseEurPerKwh
                            ?? 0
                        )
                    ),
            ];
        var (weekday, weekend) = (Day(WindowDays.Weekdays), Day(WindowDays.Weekends));
        for (var at = 0; at < count; )
        {
            var zone = system.Calendar.Zone.GetZoneInterval(
                Instant.FromDateTimeOffset(QuarterHours.StartOf(fromSlot + at))
            );
            var end = zone.HasEnd
                ? (int)Math.Clamp((zone.End.ToUnixTimeSeconds() / QuarterHours.Seconds) - fromSlot, at + 1, count)
                : count;
            for (; at < end; at++)
            {
                // 1 January 1970 was a Thursday.
                var (day, quarter) = Math.DivRem(
                    fromSlot + at + (zone.WallOffset.Seconds / QuarterHours.Seconds),
                    QuarterHours.PerDay
                );
                prices[at] = ((day + 3) % 7 >= 5 ? weekend : weekday)[quarter];
            }
        }
    }
}
