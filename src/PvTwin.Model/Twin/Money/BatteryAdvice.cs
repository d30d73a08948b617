using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Money;

/// <summary>When a new battery pays, or a first one.</summary>
internal sealed class BatteryAdvice
{
    /// <summary>Over its life a battery holds about this share of its first capacity.</summary>
    public const double MeanHealth = 0.85;

    /// <summary>The sizes that are compared, as multiples of the one on offer.</summary>
    private static readonly double[] SizeSteps = [0.5, 0.75, 1, 1.25, 1.5, 2];

    private readonly Scenario scenario;
    private readonly PvSystem system;
    private readonly InstalledBattery? present;
    private readonly Dictionary<double, ReplacementSearch> searches = [];

    /// <summary>The battery is the last one recorded, which may be a planned one. Its successor is one like it, with the same losses and reserve.</summary>
    public BatteryAdvice(Scenario scenario)
    {
        (this.scenario, system) = (scenario, scenario.System);
        present = system.Hardware.Batteries is [.., var last] ? last : null;
        var from = Dates.Later(scenario.AsOf, present?.From ?? system.CommissionedOn);
        Ahead = [.. scenario.Months.Where(period => period.From >= from)];
        if (Ahead.Count == 0)
        {
            return;
        }

        // A first battery has 1 kWh per MWh of consumption and at most 1 kWh per kWp, the reference of Weniger et al. 2014.
        var yearKwh = Ahead.Sum(period => period.Flows.Consumption) / Dates.YearsBetween(from, Ahead[^1].To);
        Offered = present?.Spec
            ?? new BatterySpec
            {
                UsableKwh = system.Spec.Assumptions?.RetrofitUsableKwh
                    ?? Math.Max(1, Math.Round(2 * Math.Min(yearKwh / 1000, system.Hardware.PeakKwpOn(from))) / 2),
            };
        var limits = present is null ? Assumptions.LimitsOf(Offered) : scenario.Plant.LimitsOf(present);
        OfferedLimits = limits;
        Grid = new BatteryMonths(scenario, Ahead, limits with { CapacityKwh = SizeSteps[^1] * limits.CapacityKwh });
        Months = Ahead.ConvertAll(period => new SearchMonth(
            period.From,
            period.To,
            period.BatteryKwh,
            Grid.EarningsEur(period)
        ));
    }

    /// <summary>The periods in which a new battery could run. Empty once the system is out of service.</summary>
    public List<EnergyPeriod> Ahead { get; }

    public BatterySpec? Offered { get; }

    public BatteryLimits? OfferedLimits { get; }

    public BatteryMonths? Grid { get; }

    public List<SearchMonth> Months { get; } = [];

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
        var equipment = scenario.Plant.On(Ahead[0].Middle);
        var response = Grid!.ResponseOn(Ahead[0].From, equipment.Setup);

        var yearKwh = Enumerable
            .Range(1, 12)
            .Sum(month =>
                BatteryResponse.Along(
                    response.Row(month, equipment.PvLevelKwh, sums => sums.Discharge),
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

    private IEnumerable<(int Month, double Share)> YearFrom(DateOnly from) =>
        Ahead
            .Select((period, month) => (Month: month, Share: period.ShareWithin(from, from.AddYears(1))))
            .Where(part => part.Share > 0);

    /// <summary>The same year is priced twice, so that the jump is the tariff's alone.</summary>
    private TariffEndValue? AtTariffEnd()
    {
        var value = scenario.Value;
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
