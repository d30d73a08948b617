using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Advice;

/// <summary>When a new battery pays, or a first one.</summary>
internal sealed class BatteryAdvice
{
    /// <summary>Over its life a battery holds about this share of its first capacity.</summary>
    public const double MeanHealth = 0.85;

    /// <summary>The sizes that are compared, as multiples of the one on offer.</summary>
    private static readonly double[] SizeSteps = [0.5, 0.75, 1, 1.25, 1.5, 2];

    private readonly Plant plant;
    private readonly Valuation value;
    private readonly PvSystem system;
    private readonly InstalledBattery? present;
    private readonly Dictionary<double, ReplacementSearch> searches = [];

    private BatteryAdvice(Plant plant, Valuation value, InstalledBattery? present, List<EnergyPeriod> ahead)
    {
        this.plant = plant;
        this.value = value;
        this.present = present;
        system = plant.System;
        Ahead = ahead;
    }

    /// <summary>The periods in which a new battery could run. Empty once the system is out of service.</summary>
    public List<EnergyPeriod> Ahead { get; }

    public BatterySpec? Offered { get; private init; }

    public BatteryLimits? OfferedLimits { get; private init; }

    public BatteryMonths? Grid { get; private init; }

    public List<SearchMonth> Months { get; private init; } = [];

    /// <summary>
    /// The present battery is the last one recorded, which may be a planned one. Its successor is one like it, with the
    /// same losses and reserve.
    /// </summary>
    public static BatteryAdvice Of(CalibratedHouse house, LifeEnergy energy, Valuation value)
    {
        var plant = energy.Plant;
        var system = energy.System;
        var present = system.Hardware.Batteries is [.., var last] ? last : null;
        var from = Dates.Later(energy.AsOf, present?.From ?? system.CommissionedOn);
        var ahead = energy.Months.Where(period => period.From >= from).ToList();
        if (ahead.Count == 0)
        {
            return new BatteryAdvice(plant, value, present, ahead);
        }

        var offered = present?.Spec ?? FirstBattery(system, ahead, from);
        var limits = present is null ? Assumptions.LimitsOf(offered) : plant.LimitsOf(present);
        var largest = limits with { CapacityKwh = SizeSteps[^1] * limits.CapacityKwh };
        var grid = new BatteryMonths(house, plant, value, ahead, largest);
        return new BatteryAdvice(plant, value, present, ahead)
        {
            Offered = offered,
            OfferedLimits = limits,
            Grid = grid,
            Months = ahead.ConvertAll(period => new SearchMonth(
                period.From,
                period.To,
                period.BatteryKwh,
                grid.EarningsEur(period)
            )),
        };
    }

    public BatteryPurchase? Retrofit() => present is null && Ahead.Count > 0 ? Purchase() : null;

    /// <summary>What the house saves and earns in the first twelve months ahead with a battery that cycles this much.</summary>
    public double YearEur(double capacityKwh) =>
        YearFrom(Ahead[0].From)
            .Sum(part =>
                part.Share
                * BatteryResponse.Along(Months[part.Month].EarningsEur, Math.Min(1, capacityKwh / Grid!.MaxCapacityKwh))
            );

    public BatteryOffer Offer(double sizeStep = 1)
    {
        var (assumed, usableKwh, windowKwh) = (
            system.Assumptions,
            sizeStep * Offered!.UsableKwh,
            sizeStep * OfferedLimits!.Value.CapacityKwh
        );
        var equipment = plant.On(Ahead[0].Middle);
        var response = Grid!.ResponseOn(Ahead[0].From, equipment.Profile);

        var yearKwh = Enumerable
            .Range(1, 12)
            .Sum(month =>
                BatteryResponse.Along(
                    response.Row(month, equipment.AnnualYieldKwh, sums => sums.Discharge),
                    MeanHealth * windowKwh / Grid.MaxCapacityKwh
                )
            );
        return new BatteryOffer(
            usableKwh,
            windowKwh,
            assumed.BatteryPriceEurPerKwh,
            assumed.BatteryPriceGrowth,
            new FadeCurve(assumed.AgeingOf(Offered), []),
            yearKwh / usableKwh
        );
    }

    /// <param name="sizeStep">The size, as a multiple of the one on offer.</param>
    public ReplacementSearch Search(double sizeStep = 1) =>
        searches.TryGetValue(sizeStep, out var known)
            ? known
            : searches[sizeStep] = new ReplacementSearch(
                Months,
                Grid!.MaxCapacityKwh,
                Offer(sizeStep),
                system.Assumptions.Discounting
            );

    public BatteryPurchase Purchase()
    {
        static List<MonthGain> Gains(ReplacementSearch search) =>
            [
                .. search
                    .Candidates.Select(search.Buy)
                    .Select(buying => new MonthGain(buying.On, Rounding.Eur(search.GainEur(buying)))),
            ];

        var bySize = SizeSteps.ToDictionary(step => step, step => Gains(Search(step)));
        var (search, gains) = (Search(), bySize[1]);
        var best = gains.MaxBy(month => month.GainEur)!;
        var sizes = bySize
            .Select(size => (size.Key, Best: size.Value.MaxBy(month => month.GainEur)!))
            .Select(size => new SizeGain(Math.Round(size.Key * Offered!.UsableKwh, 2), size.Best.On, size.Best.GainEur))
            .ToList();
        return new BatteryPurchase(
            Offered!.UsableKwh,
            gains.Find(month => month.GainEur > 0)?.On,
            best.GainEur > 0 ? best.On : null,
            Math.Max(0, best.GainEur),
            Rounding.Eur(search.BreakEvenPriceEurPerKwh),
            sizes.MaxBy(size => size.GainEur) is { GainEur: > 0 } bestSize ? bestSize.UsableKwh : null,
            sizes,
            gains,
            AtTariffEnd()
        );
    }

    /// <summary>1 kWh per MWh of consumption and at most 1 kWh per kWp, the reference of Weniger et al. 2014.</summary>
    private static BatterySpec FirstBattery(PvSystem system, List<EnergyPeriod> ahead, DateOnly from)
    {
        var yearKwh = ahead.Sum(period => period.Flows.Consumption) / Dates.YearsBetween(from, ahead[^1].To);
        var referenceKwh = Math.Min(yearKwh / 1000, system.Hardware.PeakKwpOn(from));
        var roundedKwh = Math.Max(1, Math.Round(2 * referenceKwh) / 2);
        return new BatterySpec { UsableKwh = system.Spec.Assumptions?.RetrofitUsableKwh ?? roundedKwh };
    }

    private IEnumerable<(int Month, double Share)> YearFrom(DateOnly from) =>
        Ahead
            .Select((period, month) => (Month: month, Share: period.ShareWithin(from, from.AddYears(1))))
            .Where(part => part.Share > 0);

    /// <summary>The same year is priced twice, so that the jump is the tariff's alone.</summary>
    private TariffEndValue? AtTariffEnd()
    {
        if (
            system
                .Hardware.Arrays.Select(value.Prices.LastPaidDay)
                .Where(day => day >= Ahead[0].From)
                .Min(day => (DateOnly?)day)
                is not { } endsOn
            || endsOn.AddDays(1).AddYears(1) > value.Horizon
        )
        {
            return null;
        }

        double WorthEur(Func<MarginalPrices, MarginalPrices> priced) =>
            Rounding.Eur(
                YearFrom(endsOn.AddDays(1))
                    .Sum(part =>
                    {
                        var row = Grid!.EarningsEur(
                            Ahead[part.Month],
                            prices: priced(value.MarginalOn(Ahead[part.Month].From))
                        );
                        return part.Share
                            * (
                                BatteryResponse.Along(row, OfferedLimits!.Value.CapacityKwh / Grid.MaxCapacityKwh)
                                - row[0]
                            );
                    })
            );

        var paid = value.MarginalOn(endsOn);
        return new TariffEndValue(
            endsOn,
            WorthEur(prices =>
                prices with
                {
                    ExportEurPerKwh = paid.ExportEurPerKwh,
                    UnpaidEurPerKwh = paid.UnpaidEurPerKwh,
                }
            ),
            WorthEur(prices => prices)
        );
    }
}
