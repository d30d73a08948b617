using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Tariffs;

/// <summary>
/// The prices that hold for a system on any day. Up to the year of <c>asOf</c> they are as recorded, and from then on
/// they rise each year. A study lets them rise from the system's second year. Feed-in tariffs are fixed by law and do
/// not rise.
/// </summary>
internal sealed class PriceBook(PvSystem system, DateOnly asOf)
{
    /// <summary>The largest system that has a right to the follow-on rate once its tariff has ended.</summary>
    private const double MaxFollowOnKwp = 100;

    private const int MonthsPerYear = 12;

    private readonly int lastKnownYear = LastKnownYear(system, asOf);
    private readonly PriceCapped[] caps = [.. system.Events.OfType<PriceCapped>()];
    private readonly Dictionary<PvArray, DateOnly> extendedEnds = ExtendedEnds(system);

    public PvSystem System => system;

    /// <summary>The tariff's base price as it was recorded, before any rise; else that of a mean household.</summary>
    public double StatedEurPerKwh(DateOnly day)
    {
        if (system.Tariffs.On(day).PriceEurPerKwh is { } recordedEurPerKwh)
        {
            return recordedEurPerKwh;
        }

        var year = Math.Min(day.Year, lastKnownYear);
        return system.Market.Latest(Rates.HouseholdPrice, Dates.NewYear(year));
    }

    /// <summary>The factor from the recorded electricity prices to those of the day.</summary>
    public double RetailGrowth(DateOnly day)
    {
        var baseYear = BaseYear(system.Tariffs.On(day).From);
        var growth = system.Assumptions.ElectricityInflation.Growth(baseYear, system.YearOf(day));
        return system.Factors.Retail * growth;
    }

    /// <summary>The gross base price of the day, held down by any recorded price cap.</summary>
    public double RetailEurPerKwh(DateOnly day)
    {
        var eurPerKwh = StatedEurPerKwh(day) * RetailGrowth(day);
        foreach (var cap in caps)
        {
            if (cap.EffectiveOn <= day && day < cap.EndsOn)
            {
                eurPerKwh = Math.Min(eurPerKwh, (double)cap.PriceEurPerKwh);
            }
        }

        return eurPerKwh;
    }

    public double BaseFeeEurPerYear(DateOnly day) =>
        MonthsPerYear * system.Tariffs.On(day).BaseFeeEurPerMonth * RetailGrowth(day);

    /// <summary>The factor from a running cost as it was stated on one day to what it is on another.</summary>
    public double CostGrowth(DateOnly statedOn, DateOnly day)
    {
        var baseYear = system.Factors.CostsRiseFrom ?? BaseYear(statedOn);
        var growth = system.Assumptions.Inflation.Growth(baseYear, system.YearOf(day));
        return system.Factors.Cost * growth;
    }

    /// <summary>The last day of the array's tariff, with any extension for negative prices.</summary>
    public DateOnly LastPaidDay(PvArray array)
    {
        // Few systems have an extension, and a look-up would hash the whole record.
        if (extendedEnds.Count == 0)
        {
            return array.LastPaidDay;
        }

        return extendedEnds.GetValueOrDefault(array, array.LastPaidDay);
    }

    /// <summary>The array's tariff in the mode that holds on the day, whether or not it is still paid.</summary>
    public double TariffEurPerKwh(PvArray array, DateOnly day)
    {
        var isFullFeedIn = system.Modes.On(day) == FeedInMode.Full;
        var eurPerKwh = isFullFeedIn ? array.FullEurPerKwh : array.SurplusEurPerKwh;
        return system.Factors.FeedIn * eurPerKwh;
    }

    /// <summary>What the array's export earns on the day, net of VAT: its tariff, or what follows that.</summary>
    public double FeedInEurPerKwh(PvArray array, DateOnly day)
    {
        if (day > LastPaidDay(array))
        {
            return FollowOnEurPerKwh(array, day) ?? system.Assumptions.FeedInAfterTariffEurPerKwh;
        }

        return day >= FeedInLaw.FirstPaidDay ? TariffEurPerKwh(array, day) : 0;
    }

    /// <summary>
    /// A mean over the arrays there on the day. They share one meter's energy by their peak power, § 24(3) EEG 2023.
    /// </summary>
    public double MeanOverArrays(DateOnly day, Func<PvArray, double> of)
    {
        var built = system.Hardware.Arrays.Where(array => array.From <= day);
        return built.Sum(array => array.PeakKwp * of(array)) / system.Hardware.PeakKwpOn(day);
    }

    /// <summary>The bonus on a self-consumed kWh, § 33(2) EEG 2009 and 2012; zero for most arrays.</summary>
    /// <param name="selfShare">The share of the year's generation that is not exported.</param>
    public double BonusEurPerKwh(PvArray array, DateOnly day, double selfShare)
    {
        if (!system.Conventions.AppliesFeedInLaw || day > array.LastPaidDay)
        {
            return 0;
        }

        return FeedInLaw.BonusEurPerKwh(system.Market, array.RulesOn, array.SizeKwp, array.SurplusEurPerKwh, selfShare);
    }

    /// <summary>The last year whose prices are taken as recorded.</summary>
    private static int LastKnownYear(PvSystem system, DateOnly asOf) =>
        system.Conventions.PricesRiseFromCommissioning
            ? system.CommissionedOn.Year
            : Dates.Later(asOf, system.CommissionedOn).Year;

    /// <summary>The last paid day of each array that goes unpaid at negative prices, § 51a EEG 2023.</summary>
    private static Dictionary<PvArray, DateOnly> ExtendedEnds(PvSystem system)
    {
        Dictionary<PvArray, DateOnly> ends = [];
        foreach (var array in system.Hardware.Arrays)
        {
            if (system.UnpaidFrom(array) is { } from)
            {
                var unpaid = FeedInLaw.UnpaidQuarterHours(system.Market.DayAhead, system.Calendar, from, array.From);
                ends.Add(array, FeedInLaw.Extended(array.LastPaidDay, unpaid));
            }
        }

        return ends;
    }

    /// <returns>Null where the law promises nothing after the tariff.</returns>
    private double? FollowOnEurPerKwh(PvArray array, DateOnly day)
    {
        if (!system.Conventions.AppliesFeedInLaw || array.SizeKwp > MaxFollowOnKwp)
        {
            return null;
        }

        return FeedInLaw.FollowOnEurPerKwh(system.Market, day, hasSmartMeter: day >= system.SmartMeterOn);
    }

    /// <summary>The year from which a price rises. One stated for a coming year is in that year's money.</summary>
    private int BaseYear(DateOnly statedOn) =>
        statedOn.Year <= lastKnownYear ? lastKnownYear : Math.Max(lastKnownYear, system.YearOf(statedOn));
}
