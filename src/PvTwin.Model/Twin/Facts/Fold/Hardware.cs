using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>What was built and bought over a system's life, in order of date.</summary>
internal sealed class Hardware
{
    /// <summary>
    /// The highest state of health that is believed. New batteries often exceed their rating a little; beyond this, the
    /// measurement is of another battery.
    /// </summary>
    public const double MaxHealth = 1.25;

    /// <summary>What <see cref="BatteryOn"/> gives for a day without a battery.</summary>
    public const int NoBattery = -1;

    private readonly List<PvArray> arrays = [];
    private readonly List<InstalledBattery> batteries = [];
    private readonly List<Consumer> consumers = [];
    private readonly List<Purchase> purchases = [];
    private readonly MarketData market;
    private readonly Conventions conventions;
    private readonly double priceFactor;
    private readonly List<Message> warnings;

    /// <summary>Begins with what was there at commissioning.</summary>
    /// <param name="priceFactor">Scales every purchase price.</param>
    /// <param name="warnings">Receives a warning for each fact that cannot count as it stands.</param>
    public Hardware(
        SystemSpec spec,
        MarketData market,
        Conventions conventions,
        double priceFactor,
        List<Message> warnings
    )
    {
        this.market = market;
        this.conventions = conventions;
        this.priceFactor = priceFactor;
        this.warnings = warnings;
        Commission(spec);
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
            if (array.From <= day)
            {
                peakKwp += array.PeakKwp;
            }
        }

        return peakKwp;
    }

    /// <returns>The index in <see cref="Batteries"/>, or <see cref="NoBattery"/> before the first.</returns>
    public int BatteryOn(DateOnly day)
    {
        for (var index = batteries.Count - 1; index >= 0; index--)
        {
            if (batteries[index].From <= day)
            {
                return index;
            }
        }

        return NoBattery;
    }

    public bool HasBatteryOn(DateOnly day) => BatteryOn(day) != NoBattery;

    /// <summary>Adds what an event built or bought. Events must come in the order in which they took effect.</summary>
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
                Extend(added);
                break;
            case ConsumerAdded added:
                AddConsumer(added.EffectiveOn, added.Kind, added.KwhPerYear);
                break;
        }
    }

    private void Commission(SystemSpec spec)
    {
        var on = spec.CommissionedOn;
        AddArrays(on, spec.FeedInRulesOn ?? on, spec.Arrays, spec.FeedInEurPerKwh, spec.Investment);
        if (spec.Battery is { } battery)
        {
            batteries.Add(new InstalledBattery(on, battery, PriceEur(spec.Investment.BatteryGrossEur), Measured: []));
        }

        AddConsumer(on, ConsumerKind.HeatPump, spec.Load?.HeatPumpKwhPerYear ?? 0);
        AddConsumer(on, ConsumerKind.Car, spec.Load?.CarKwhPerYear ?? 0);
    }

    private void Extend(ArrayAdded added)
    {
        var on = added.EffectiveOn;
        var paid = new Investment { PvGrossEur = added.GrossEur };
        AddArrays(on, rulesOn: on, [added.ToSpec()], added.FeedInEurPerKwh, paid);
    }

    /// <summary>Adds arrays that were bought together, and so share one feed-in tariff.</summary>
    private void AddArrays(
        DateOnly on,
        DateOnly rulesOn,
        IReadOnlyList<ArraySpec> specs,
        decimal? givenEurPerKwh,
        Investment paid
    )
    {
        var peakKwp = specs.Sum(spec => spec.PeakKwp);
        var earlierKwp = PeakKwpCountedWith(on);
        var surplusEurPerKwh = (double?)givenEurPerKwh
            ?? StatutoryEurPerKwh(rulesOn, FeedInMode.Surplus, peakKwp, earlierKwp);
        var fullEurPerKwh = (double?)givenEurPerKwh
            ?? StatutoryEurPerKwh(rulesOn, FeedInMode.Full, peakKwp, earlierKwp);
        if (givenEurPerKwh is null && IsStatutoryRateProvisional(rulesOn))
        {
            warnings.Add(HardwareMessages.ProvisionalRate(on));
        }

        var sizeKwp = earlierKwp + peakKwp;
        var lastPaidDay = conventions.LastPaidDay(on);
        foreach (var spec in specs)
        {
            var id = UniqueIdOf(spec);
            arrays.Add(new PvArray(id, on, spec, rulesOn, sizeKwp, surplusEurPerKwh, fullEurPerKwh, lastPaidDay));
        }

        var isRoofIntegrated = specs.Any(spec => spec.RoofIntegrated == true);
        purchases.Add(
            new Purchase(on, peakKwp, PriceEur(paid.PvGrossEur), PriceEur(paid.BatteryGrossEur), isRoofIntegrated)
        );
    }

    /// <summary>
    /// The peak power of the earlier arrays that the EEG counts as one system with an array of that day.
    /// </summary>
    private double PeakKwpCountedWith(DateOnly on) =>
        arrays.Where(array => array.From == on || FeedInLaw.StacksOn(on, array.From)).Sum(array => array.PeakKwp);

    private double StatutoryEurPerKwh(DateOnly rulesOn, FeedInMode mode, double peakKwp, double earlierKwp)
    {
        var eurPerKwh = FeedInLaw.StatutoryEurPerKwh(market, rulesOn, mode, peakKwp, earlierKwp);
        if (eurPerKwh is null)
        {
            var reason = HardwareMessages.NoStatutoryRate(earlierKwp + peakKwp, rulesOn);
            throw InvalidInputException.ForField("feedInEurPerKwh", reason);
        }

        return eurPerKwh.Value;
    }

    private bool IsStatutoryRateProvisional(DateOnly rulesOn) =>
        FeedInLaw.TiersOn(market, rulesOn, FeedInMode.Surplus).Any(tier => tier.IsProvisional);

    private string UniqueIdOf(ArraySpec spec)
    {
        var id = spec.Id ?? ArraySpec.TakeFreeId([.. arrays.Select(array => array.Id)]);
        if (arrays.Exists(array => array.Id == id))
        {
            throw InvalidInputException.ForField("id", HardwareMessages.ArrayIdTaken(InvalidInputException.Quote(id)));
        }

        return id;
    }

    private void AddBattery(BatteryBought bought)
    {
        var on = bought.EffectiveOn;
        if (bought is BatteryInstalled && batteries.Count > 0)
        {
            throw InvalidInputException.ForField("type", HardwareMessages.AlreadyHasBattery(on, batteries[^1].From));
        }

        if (bought is BatteryReplaced && batteries.Count == 0)
        {
            warnings.Add(HardwareMessages.NoBatteryToReplace(on));
        }

        var priceEur = PriceEur(bought.GrossEur);
        batteries.Add(new InstalledBattery(on, bought.ToSpec(), priceEur, Measured: []));
        purchases.Add(new Purchase(on, PeakKwp: 0, PvGrossEur: 0, BatteryGrossEur: priceEur, RoofIntegrated: false));
    }

    /// <summary>Of two measurements on one day, the one that was recorded later counts.</summary>
    private void AddMeasurement(BatteryCapacityMeasured measured)
    {
        var battery = batteries.LastOrDefault();
        if (battery is null || measured.UsableKwh > MaxHealth * battery.Spec.UsableKwh)
        {
            warnings.Add(HardwareMessages.MeasurementNotUsed(measured.UsableKwh, measured.EffectiveOn));
            return;
        }

        var ageYears = Dates.YearsBetween(battery.From, measured.EffectiveOn);
        var stateOfHealth = measured.UsableKwh / battery.Spec.UsableKwh;
        var earlier = battery.Measured.Where(point => point.AgeYears < ageYears);
        batteries[^1] = battery with { Measured = [.. earlier, new HealthPoint(ageYears, stateOfHealth)] };
    }

    private void AddConsumer(DateOnly on, ConsumerKind kind, double kwhPerYear)
    {
        if (kwhPerYear > 0)
        {
            consumers.Add(new Consumer(on, kind, kwhPerYear));
        }
    }

    private double PriceEur(decimal? recordedEur) => priceFactor * (double)(recordedEur ?? 0);
}
