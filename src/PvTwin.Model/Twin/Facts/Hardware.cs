using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Loads;

namespace PvTwin.Model.Twin.Facts;

/// <summary>What was built and bought over a system's life, in order of date.</summary>
internal sealed class Hardware
{
    /// <summary>New batteries often exceed their rating a little. Beyond this, the measurement is of another battery.</summary>
    public const double MaxHealth = 1.25;

    private readonly List<PvArray> arrays = [];
    private readonly List<InstalledBattery> batteries = [];
    private readonly List<Consumer> consumers = [];
    private readonly List<Purchase> purchases = [];
    private readonly List<string> warnings;
    private readonly MarketData market;
    private readonly Rules rules;
    private readonly double priceFactor;

    public Hardware(SystemSpec spec, MarketData market, Rules rules, double priceFactor, List<string> warnings)
    {
        (this.market, this.rules, this.priceFactor, this.warnings) = (market, rules, priceFactor, warnings);
        AddArrays(
            spec.CommissionedOn,
            spec.FeedInRulesOn ?? spec.CommissionedOn,
            spec.Arrays,
            spec.FeedInEurPerKwh,
            spec.Investment
        );
        if (spec.Battery is { } battery)
        {
            batteries.Add(new InstalledBattery(spec.CommissionedOn, battery, Eur(spec.Investment.BatteryGrossEur), []));
        }

        AddConsumer(spec.CommissionedOn, ConsumerKind.HeatPump, spec.Load?.HeatPumpKwhPerYear ?? 0);
        AddConsumer(spec.CommissionedOn, ConsumerKind.Car, spec.Load?.CarKwhPerYear ?? 0);
    }

    public IReadOnlyList<PvArray> Arrays => arrays;

    public IReadOnlyList<InstalledBattery> Batteries => batteries;

    public IReadOnlyList<Consumer> Consumers => consumers;

    public IReadOnlyList<Purchase> Purchases => purchases;

    public double PeakKwpOn(DateOnly day)
    {
        var peakKwp = 0.0;
        foreach (var array in arrays)
        {
            peakKwp += array.From <= day ? array.PeakKwp : 0;
        }

        return peakKwp;
    }

    /// <returns>The place in <see cref="Batteries"/>, or -1 before the first.</returns>
    public int BatteryOn(DateOnly day)
    {
        var index = batteries.Count - 1;
        while (index >= 0 && batteries[index].From > day)
        {
            index--;
        }

        return index;
    }

    public void Apply(SystemEvent fact)
    {
        switch (fact)
        {
            case BatteryBought bought:
                AddBattery(bought);
                break;
            case BatteryCapacityMeasured measured:
                AddMeasurement(measured);
                break;
            case ArrayAdded added:
                AddArrays(
                    added.EffectiveOn,
                    added.EffectiveOn,
                    [added.ToSpec()],
                    added.FeedInEurPerKwh,
                    new Investment { PvGrossEur = added.GrossEur }
                );
                break;
            case ConsumerAdded added:
                AddConsumer(added.EffectiveOn, added.Kind, added.KwhPerYear);
                break;
        }
    }

    private double Eur(decimal? price) => priceFactor * (double)(price ?? 0);

    private void AddConsumer(DateOnly on, ConsumerKind kind, double kwhPerYear)
    {
        if (kwhPerYear > 0)
        {
            consumers.Add(new Consumer(on, kind, kwhPerYear));
        }
    }

    private void AddArrays(
        DateOnly on,
        DateOnly rulesOn,
        IReadOnlyList<ArraySpec> specs,
        decimal? givenEurPerKwh,
        Investment paid
    )
    {
        var peakKwp = specs.Sum(spec => spec.PeakKwp);
        var stackedOnKwp = arrays
            .Where(array => array.From == on || FeedInLaw.StacksOn(on, array.From))
            .Sum(array => array.PeakKwp);
        double Rate(FeedInMode mode) =>
            (double?)givenEurPerKwh
            ?? FeedInLaw.StatutoryEurPerKwh(market, rulesOn, mode, peakKwp, stackedOnKwp)
            ?? throw InvalidInputException.ForField(
                "feedInEurPerKwh",
                $"no statutory rate is known for {stackedOnKwp + peakKwp} kWp commissioned on {rulesOn:O}. Give the rate that is paid."
            );
        var (surplus, full) = (Rate(FeedInMode.Surplus), Rate(FeedInMode.Full));
        if (
            givenEurPerKwh is null
            && FeedInLaw.TiersOn(market, rulesOn, FeedInMode.Surplus).Any(tier => tier.IsProvisional)
        )
        {
            warnings.Add(
                $"The statutory rate for {on:O} is provisional, as the law may change. Give feedInEurPerKwh once it is known."
            );
        }

        foreach (var spec in specs)
        {
            var id = spec.Id ?? ArraySpec.TakeFreeId([.. arrays.Select(array => array.Id)]);
            Require.That(
                arrays.All(array => array.Id != id),
                "id",
                $"two arrays are named {InvalidInputException.Quote(id)}. Rename one."
            );
            var lastPaidDay = rules.Conventions.LastPaidDay(on);
            arrays.Add(new PvArray(id, on, spec, rulesOn, stackedOnKwp + peakKwp, surplus, full, lastPaidDay));
        }

        purchases.Add(
            new Purchase(
                on,
                peakKwp,
                Eur(paid.PvGrossEur),
                Eur(paid.BatteryGrossEur),
                specs.Any(spec => spec.RoofIntegrated == true)
            )
        );
    }

    private void AddBattery(BatteryBought bought)
    {
        if (bought is BatteryInstalled && batteries.Count > 0)
        {
            throw InvalidInputException.ForField(
                "type",
                $"on {bought.EffectiveOn:O} the system already has the battery of {batteries[^1].From:O}. "
                    + "Record a new one as batteryReplaced, or retract the mistaken event."
            );
        }

        if (bought is BatteryReplaced && batteries.Count == 0)
        {
            warnings.Add(
                $"The batteryReplaced of {bought.EffectiveOn:O} counts as a first battery, as no earlier one is recorded."
            );
        }

        batteries.Add(new InstalledBattery(bought.EffectiveOn, bought.ToSpec(), Eur(bought.GrossEur), []));
        purchases.Add(new Purchase(bought.EffectiveOn, 0, 0, Eur(bought.GrossEur), false));
    }

    private void AddMeasurement(BatteryCapacityMeasured measured)
    {
        if (batteries is not [.., var battery] || measured.UsableKwh > MaxHealth * battery.Spec.UsableKwh)
        {
            warnings.Add(
                $"The capacity of {measured.UsableKwh} kWh measured on {measured.EffectiveOn:O} is not used: "
                    + "no battery of that size is recorded for that day. Record the battery, or retract the measurement."
            );
            return;
        }

        var point = new HealthPoint(
            Dates.YearsBetween(battery.From, measured.EffectiveOn),
            measured.UsableKwh / battery.Spec.UsableKwh
        );
        batteries[^1] = battery with
        {
            Measured = [.. battery.Measured.Where(earlier => earlier.AgeYears < point.AgeYears), point],
        };
    }
}
