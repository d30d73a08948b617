using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Tariffs;

/// <summary>
/// The prices that hold for a system on any day. Up to the year of <c>asOf</c> they are as recorded; from then on they rise each
/// year. A study's rise from its second year. Feed-in tariffs are fixed by law and do not rise.
/// </summary>
internal sealed class PriceBook(PvSystem system, DateOnly asOf)
{
    private readonly int lastKnownYear = system.Conventions.PricesRiseFromCommissioning
        ? system.CommissionedOn.Year
        : Dates.Later(asOf, system.CommissionedOn).Year;
    private readonly PriceCapped[] caps = [.. system.Events.OfType<PriceCapped>()];
    private readonly Dictionary<PvArray, DateOnly> extendedEnds = system
        .Hardware.Arrays.Where(array => system.UnpaidFrom(array) is not null)
        .ToDictionary(
            array => array,
            array =>
                FeedInLaw.Extended(
                    array.LastPaidDay,
                    FeedInLaw.UnpaidQuarterHours(
                        system.Market.DayAhead,
                        system.Calendar,
                        system.UnpaidFrom(array)!.Value,
                        array.From
                    )
                )
        );

    public PvSystem System => system;

    /// <summary>The tariff's base price as it was recorded, before any rise.</summary>
    public double StatedEurPerKwh(DateOnly day) =>
        system.Tariffs.On(day).PriceEurPerKwh
        ?? system.Market.Latest(Rates.HouseholdPrice, Dates.NewYear(Math.Min(day.Year, lastKnownYear)));

    /// <summary>The factor from the recorded electricity prices to those of the day.</summary>
    public double RetailGrowth(DateOnly day) =>
        system.Factors.Retail
        * system.Assumptions.ElectricityInflation.Growth(BaseYear(system.Tariffs.On(day).From), system.YearOf(day));

    /// <summary>The base price, gross.</summary>
    public double RetailEurPerKwh(DateOnly day)
    {
        var eurPerKwh = StatedEurPerKwh(day) * RetailGrowth(day);
        foreach (var cap in caps)
        {
            eurPerKwh =
                cap.EffectiveOn <= day && day < cap.EndsOn
                    ? Math.Min(eurPerKwh, (double)cap.PriceEurPerKwh)
                    : eurPerKwh;
        }

        return eurPerKwh;
    }

    public double BaseFeeEurPerYear(DateOnly day) => 12 * system.Tariffs.On(day).BaseFeeEurPerMonth * RetailGrowth(day);

    /// <summary>The factor from a running cost as it was stated on one day to what it is on another.</summary>
    public double CostGrowth(DateOnly statedOn, DateOnly day) =>
        system.Factors.Cost
        * system.Assumptions.Inflation.Growth(system.Factors.CostsRiseFrom ?? BaseYear(statedOn), system.YearOf(day));

    /// <summary>With the extension for negative prices.</summary>
    public DateOnly LastPaidDay(PvArray array) =>
        extendedEnds.Count > 0 && extendedEnds.TryGetValue(array, out var day) ? day : array.LastPaidDay;

    /// <summary>The array's tariff in the mode that holds on the day, whether or not it is still paid.</summary>
    public double TariffEurPerKwh(PvArray array, DateOnly day) =>
        system.Factors.FeedIn
        * (system.Modes.On(day) == FeedInMode.Full ? array.FullEurPerKwh : array.SurplusEurPerKwh);

    /// <summary>Net.</summary>
    public double FeedInEurPerKwh(PvArray array, DateOnly day)
    {
        if (day <= LastPaidDay(array))
        {
            return day >= FeedInLaw.FirstPaidDay ? TariffEurPerKwh(array, day) : 0;
        }

        return (
            system.Conventions.AppliesFeedInLaw && array.SizeKwp <= 100
                ? FeedInLaw.FollowOnEurPerKwh(system.Market, day, day >= system.SmartMeterOn)
                : null
        ) ?? system.Assumptions.FeedInAfterTariffEurPerKwh;
    }

    /// <summary>A mean over the arrays there on the day. They share one meter's energy by their peak power, § 24(3) EEG 2023.</summary>
    public double MeanOverArrays(DateOnly day, Func<PvArray, double> of) =>
        system.Hardware.Arrays.Sum(array => array.From <= day ? array.PeakKwp * of(array) : 0)
        / system.Hardware.PeakKwpOn(day);

    /// <param name="selfShare">The share of the year's generation that is not exported.</param>
    public double BonusEurPerKwh(PvArray array, DateOnly day, double selfShare) =>
        system.Conventions.AppliesFeedInLaw && day <= array.LastPaidDay
            ? FeedInLaw.BonusEurPerKwh(system.Market, array.RulesOn, array.SizeKwp, array.SurplusEurPerKwh, selfShare)
            : 0;

    private int BaseYear(DateOnly statedOn) =>
        statedOn.Year <= lastKnownYear ? lastKnownYear : Math.Max(lastKnownYear, system.YearOf(statedOn));
}
