using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>What a system saves, earns and costs while it runs, before tax.</summary>
internal sealed class TradingLedger
{
    /// <summary>The relief covered this share of a household's forecast, if that was at most 30,000 kWh (§§ 5, 6 StromPBG).</summary>
    private const double BrakeQuota = 0.8,
        BrakeMaxKwh = 30_000;

    private readonly PvSystem system;
    private readonly PriceBook prices;
    private readonly (DateOnly To, RecurringCostChanged Cost)[] recurring;
    private readonly CostIncurred[] costs;

    private TradingLedger(PriceBook prices, int periodCount)
    {
        system = prices.System;
        this.prices = prices;
        costs = [.. system.Events.OfType<CostIncurred>()];
        recurring =
            system.Events.Length == 0
                ? []
                :
                [
                    .. system
                        .Events.OfType<RecurringCostChanged>()
                        .GroupBy(cost => cost.Name)
                        .SelectMany(named =>
                            named.Skip(1).Select(next => next.EffectiveOn).Append(DateOnly.MaxValue).Zip(named)
                        ),
                ];
        Lines = new(8 * periodCount);
        Periods = new PricedPeriod[periodCount];
    }

    public PriceBook Prices => prices;

    public List<LedgerLine> Lines { get; }

    public PricedPeriod[] Periods { get; }

    /// <param name="energy">Without a gap, from commissioning to the horizon.</param>
    public static TradingLedger Of(PriceBook prices, IReadOnlyList<EnergyPeriod> energy)
    {
        var ledger = new TradingLedger(prices, energy.Count);
        ledger.BookYears(energy);
        return ledger;
    }

    private void BookYears(IReadOnlyList<EnergyPeriod> energy)
    {
        for (int first = 0, end; first < energy.Count; first = end)
        {
            var (year, flows, baseFeeEur) = (system.YearOf(energy[first].From), default(EnergyFlows), 0.0);
            var lastDay = system.LastDayOf(year);
            for (end = first; end < energy.Count && energy[end].From <= lastDay; end++)
            {
                flows += energy[end].Flows;
                baseFeeEur += prices.BaseFeeEurPerYear(energy[end].From) * YearsIn(energy[end]);
            }

            for (var index = first; index < end; index++)
            {
                var bookedOn = system.Conventions.BooksAtYearEnd ? energy[end - 1].LastDay : energy[index].LastDay;
                Periods[index] = Book(
                    energy[index],
                    year,
                    bookedOn,
                    flows,
                    baseFeeEur / Math.Max(1, flows.Consumption)
                );
            }
        }
    }

    private double YearsIn(EnergyPeriod period) =>
        system.Conventions.CountsYearsOfLife
            ? Dates.YearsBetween(period.From, period.To)
            : period.Days / (double)Dates.DaysInYear(period.From.Year);

    private PricedPeriod Book(
        EnergyPeriod period,
        int year,
        DateOnly on,
        in EnergyFlows ofYear,
        double baseFeeEurPerKwh
    )
    {
        var (flows, day) = (period.Flows, period.From);
        var (baseEurPerKwh, growth) = (
            prices.RetailEurPerKwh(day),
            period.SavedPremiumEur() == 0 && period.MeanPremiumEurPerKwh() == 0 ? 0 : prices.RetailGrowth(day)
        );
        var savingsEur = (flows.SelfConsumed * baseEurPerKwh) + (period.SavedPremiumEur() * growth);
        var meanEurPerKwh = Math.Abs(flows.SelfConsumed) > 1e-6 ? savingsEur / flows.SelfConsumed : baseEurPerKwh;
        Add(on, LedgerItem.Savings, flows.SelfConsumed, meanEurPerKwh);

        // The studies value what reached the house; the law also what the battery lost.
        var ownKwh = system.Conventions.CountsBatteryLossesAsOwnUse
            ? flows.Generation - flows.GridExport
            : flows.SelfConsumed;
        var (retailKwh, buyBackEur, peakKwp) = (ownKwh, 0.0, system.Hardware.PeakKwpOn(day));
        for (
            var index = 0;
            index < system.Hardware.Arrays.Count && system.Hardware.Arrays[index] is var array && array.From <= day;
            index++
        )
        {
            var share = array.PeakKwp / peakKwp;
            var isInTariff = day <= prices.LastPaidDay(array);
            Add(
                on,
                isInTariff ? LedgerItem.FeedIn : LedgerItem.FollowOnFeedIn,
                share * flows.GridExport,
                prices.FeedInEurPerKwh(array, day),
                array.Id
            );
            if (
                system.Conventions.AppliesFeedInLaw
                && isInTariff
                && BookCohortRules(array, share, period, ofYear) is var bonusEurPerKwh and > 0
                && year <= VatLaw.LastBuyBackYear
            )
            {
                (retailKwh, buyBackEur) = (
                    retailKwh - (share * ownKwh),
                    buyBackEur + (share * ownKwh * (array.SurplusEurPerKwh - bonusEurPerKwh))
                );
            }
        }

        if (system.Conventions.AppliesPriceBrake)
        {
            BookPriceBrake(period, baseEurPerKwh + (period.MeanPremiumEurPerKwh() * growth), ofYear);
        }

        var ownUseEur = retailKwh * (meanEurPerKwh + baseFeeEurPerKwh) / (1 + system.VatRate(day));
        return new PricedPeriod(period, year, on, savingsEur, BookCosts(period, on, peakKwp), ownUseEur, buyBackEur);
    }

    /// <summary>The rules that depend on when an array was commissioned. Those on a whole year are spread evenly over its energy.</summary>
    /// <returns>The bonus on each self-consumed kWh.</returns>
    private double BookCohortRules(PvArray array, double share, EnergyPeriod period, in EnergyFlows ofYear)
    {
        var (market, flows, day, on) = (system.Market, period.Flows * share, period.From, period.LastDay);
        var tariff = prices.TariffEurPerKwh(array, day);
        Add(
            on,
            LedgerItem.NegativePrices,
            day >= system.UnpaidFrom(array) ? share * period.NegativePriceExportKwh() : 0,
            -tariff,
            array.Id
        );

        var excessKwh =
            ofYear.GridExport
            - (FeedInLaw.PaidShare(market, array.RulesOn, array.SizeKwp, day.Year) * ofYear.Generation);
        if (excessKwh > 0 && FeedInLaw.PaidShare(market, array.RulesOn, array.SizeKwp, day.Year) < 1)
        {
            var lossEurPerKwh = Math.Max(0, tariff - market.Latest(Rates.MeanMarketValue, day));
            Add(
                on,
                LedgerItem.MarketIntegration,
                flows.GridExport * excessKwh / ofYear.GridExport,
                -lossEurPerKwh,
                array.Id
            );
        }

        var isGrandfathered =
            array.From < FeedInLaw.FirstLevyDay
            && system.Modes.On(FeedInLaw.FirstLevyDay.AddDays(-1)) == FeedInMode.Surplus;
        if (!isGrandfathered && market.Rate(Rates.Levy, day) is var levy and > 0)
        {
            var liableKwh =
                flows.SelfConsumed * FeedInLaw.LeviedShare(market, day, array.SizeKwp, share * ofYear.SelfConsumed);
            Add(on, LedgerItem.Levy, liableKwh, -levy * market.Rate(Rates.LevyShare, day), array.Id);
        }

        var bonusEurPerKwh = prices.BonusEurPerKwh(
            array,
            day,
            ofYear.Generation > 0 ? 1 - (ofYear.GridExport / ofYear.Generation) : 0
        );
        Add(on, LedgerItem.SelfConsumptionBonus, flows.Generation - flows.GridExport, bonusEurPerKwh, array.Id);
        return bonusEurPerKwh;
    }

    /// <summary>The relief rested on the year before. As far as the system ran then, the house without it would have had more.</summary>
    private void BookPriceBrake(EnergyPeriod period, double eurPerKwh, in EnergyFlows ofYear)
    {
        if (
            system.Market.Find(Rates.PriceBrake, period.From) is { } brake
            && eurPerKwh > brake.Value
            && ofYear.Consumption <= BrakeMaxKwh
        )
        {
            var knownShare = Math.Clamp(Dates.YearsBetween(system.CommissionedOn, brake.From), 0, 1);
            Add(
                period.LastDay,
                LedgerItem.PriceBrake,
                BrakeQuota * knownShare * ofYear.SelfConsumed * YearsIn(period),
                brake.Value - eurPerKwh
            );
        }
    }

    /// <returns>The VAT in the costs.</returns>
    private double BookCosts(EnergyPeriod period, DateOnly on, double peakKwp)
    {
        var (day, years, assumed, vatEur) = (period.From, YearsIn(period), system.Assumptions, 0.0);
        void Pay(
            DateOnly paidOn,
            LedgerItem item,
            double quantity,
            double rate,
            double? vatRate = null,
            string? name = null
        )
        {
            Add(paidOn, item, quantity, -rate, name);
            vatEur += VatLaw.ContainedIn(quantity * rate, vatRate ?? system.VatRate(day));
        }

        var growth = prices.CostGrowth(system.CommissionedOn, day);
        Pay(
            on,
            LedgerItem.OperatingCost,
            years,
            growth * (assumed.OperatingCostEurPerYear ?? Assumptions.DefaultOperatingCostEur(peakKwp))
        );
        if (assumed.BatteryUpkeepShare > 0 && system.Hardware.BatteryOn(day) is var battery and >= 0)
        {
            Pay(
                on,
                LedgerItem.BatteryUpkeep,
                years,
                growth * assumed.BatteryUpkeepShare * system.Hardware.Batteries[battery].GrossEur
            );
        }

        foreach (var (to, cost) in recurring)
        {
            if (cost.EffectiveOn <= day && day < to)
            {
                Pay(
                    on,
                    LedgerItem.RecurringCost,
                    years,
                    (double)cost.GrossEurPerYear * prices.CostGrowth(cost.EffectiveOn, day),
                    cost.VatRate,
                    cost.Name
                );
            }
        }

        foreach (var cost in costs)
        {
            if (
                Dates.Later(cost.EffectiveOn, system.CommissionedOn) is var paidOn
                && day <= paidOn
                && paidOn < period.To
            )
            {
                Pay(paidOn, LedgerItem.Cost, (double)cost.GrossEur, 1, cost.VatRate, cost.Name);
            }
        }

        return vatEur;
    }

    private void Add(DateOnly on, LedgerItem item, double quantity, double rate, string? label = null)
    {
        if (quantity * rate != 0)
        {
            Lines.Add(new LedgerLine(on, item, quantity, rate, label));
        }
    }
}
