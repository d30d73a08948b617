using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Advice;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>When a new battery first pays, and when it pays most. Both are null if it never does.</summary>
internal readonly record struct PurchaseDates(DateOnly? BreakEvenOn, DateOnly? BestOn);

/// <summary>
/// The search for the day to buy a battery, in one draw after another. To each month's gain it adds how much more a new
/// battery is worth over the old one in the draw than in the forecast. The new battery fades as forecast.
/// </summary>
internal sealed class RedrawnPurchase
{
    /// <summary>A purchase pays only if it gains more than half a cent, as less rounds to zero.</summary>
    private const double MinGainEur = 0.005;

    private const double DaysPerYear = 365.25;

    private readonly ReplacementSearch search;
    private readonly Candidate[] candidates;
    private readonly Month[] months;
    private readonly double newBatteryKwh;

    /// <summary>The index, among all periods of the system's life, of the search's first month.</summary>
    private readonly int firstPeriod;

    /// <summary>In the running draw, the extra worth of a new battery, summed over all months before each.</summary>
    private readonly double[] extraBeforeEur;

    /// <summary>In the running draw, each month's factor on the price of a battery.</summary>
    private readonly double[] priceFactors;

    private RedrawnPurchase(
        ReplacementSearch search,
        Candidate[] candidates,
        Month[] months,
        double newBatteryKwh,
        int firstPeriod
    )
    {
        this.search = search;
        this.candidates = candidates;
        this.months = months;
        this.newBatteryKwh = newBatteryKwh;
        this.firstPeriod = firstPeriod;
        extraBeforeEur = new double[months.Length + 1];
        priceFactors = new double[months.Length];
    }

    /// <param name="forecast">The response with nothing drawn.</param>
    public static RedrawnPurchase Of(
        LifeEnergy energy,
        Valuation valuation,
        BatteryProspects prospects,
        YearResponse.Slice forecast
    )
    {
        var search = prospects.Search();
        var newBatteryKwh = BatteryProspects.MeanHealth * prospects.OfferedLimits.CapacityKwh;
        var withNew = forecast.With(newBatteryKwh);

        Month MonthOf(EnergyPeriod period, int month)
        {
            var isIdle = energy.Plant.On(period.Middle).Profile.IsFullFeedIn;
            var weight = isIdle ? 0 : search.Discount(month) * period.Days / DaysPerYear;
            var prices = valuation.MarginalOn(period.From);
            var withOld = forecast.With(period.BatteryKwh);
            return new Month(weight, prices, YearlyWorthEur(withNew, withOld, prices, priceFactor: 1));
        }

        Candidate CandidateOf(int month) => new(month, search.EndOfUse(month), search.Buy(month));

        return new RedrawnPurchase(
            search,
            [.. search.Candidates.Select(CandidateOf)],
            [.. prospects.Ahead.Select(MonthOf)],
            newBatteryKwh,
            firstPeriod: energy.Months.Length - prospects.Ahead.Count
        );
    }

    /// <summary>Takes in a period of the running draw. To be called for each period in turn.</summary>
    /// <param name="withOld">The draw's flows with the old battery as it is then.</param>
    public void AddPeriod(int period, in YearDraw year, in YearResponse.Slice response, YearFlows withOld)
    {
        var month = period - firstPeriod;
        if (month < 0)
        {
            return;
        }

        var (weight, prices, forecastEur) = months[month];
        var drawnEur = YearlyWorthEur(response.With(newBatteryKwh), withOld, prices, year.Price);
        extraBeforeEur[month + 1] = extraBeforeEur[month] + (weight * (drawnEur - forecastEur));
        priceFactors[month] = year.BatteryPrice;
    }

    /// <summary>The result of the running draw, once all its periods are added.</summary>
    public PurchaseDates Dates()
    {
        DateOnly? breakEvenOn = null;
        DateOnly? bestOn = null;
        var bestGainEur = MinGainEur;
        foreach (var (month, endOfUse, forecast) in candidates)
        {
            var savingsEur = forecast.ExtraSavingsEur + extraBeforeEur[endOfUse] - extraBeforeEur[month];
            var netCostShare = forecast.NetCostShare * priceFactors[month];
            var gainEur = search.GainEur(new Buying(forecast.On, savingsEur, netCostShare));
            if (gainEur > bestGainEur)
            {
                breakEvenOn ??= forecast.On;
                bestOn = forecast.On;
                bestGainEur = gainEur;
            }
        }

        return new PurchaseDates(breakEvenOn, bestOn);
    }

    /// <summary>What a year with the new battery brings more than one with the old.</summary>
    private static double YearlyWorthEur(
        YearFlows withNew,
        YearFlows withOld,
        in MarginalPrices prices,
        double priceFactor
    )
    {
        var savingsEur = (withNew.SelfConsumedKwh - withOld.SelfConsumedKwh) * prices.ImportEurPerKwh * priceFactor;
        var payEur = (withNew.ExportKwh - withOld.ExportKwh) * prices.ExportEurPerKwh;
        return savingsEur + payEur;
    }

    /// <summary>A month in which the battery can be bought, with the month in which its use ends.</summary>
    private readonly record struct Candidate(int Month, int EndOfUse, Buying Forecast);

    /// <param name="Weight">Turns a yearly worth into the present value of this month's part of it.</param>
    /// <param name="ForecastEur">The new battery's yearly worth over the old one, with nothing drawn.</param>
    private readonly record struct Month(double Weight, MarginalPrices Prices, double ForecastEur);
}
