using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Advice;

/// <summary>Describes a system's latest battery: its curve, what that rests on, and how it stands to the warranty.</summary>
internal sealed class BatteryHealth
{
    private readonly LifeEnergy energy;
    private readonly BatteryAdvice advice;
    private readonly InstalledBattery battery;
    private readonly FadeCurve fade;
    private readonly double age,
        cycles,
        cyclesPerYear,
        lifeYears;

    private BatteryHealth(LifeEnergy energy, BatteryAdvice advice, InstalledBattery battery)
    {
        (this.energy, this.advice, this.battery, fade) = (energy, advice, battery, energy.Plant.FadeOf(battery));
        (age, cycles) = (Dates.YearsBetween(battery.From, advice.Ahead[0].From), advice.Ahead[0].BatteryCycles);
        var working = advice.Ahead.FindLast(period => period.BatteryKwh > 0) ?? advice.Ahead[0];
        cyclesPerYear =
            working.From > battery.From
                ? working.BatteryCycles / Dates.YearsBetween(battery.From, working.From)
                : FadeCurve.TypicalCyclesPerYear;
        lifeYears = fade.AgeAt(0, cyclesPerYear);
    }

    /// <returns>Null without a battery, and once the system is out of service.</returns>
    public static BatteryOutlook? Of(LifeEnergy energy, BatteryAdvice advice) =>
        energy.System.Hardware.Batteries is [.., var last] && advice.Ahead.Count > 0
            ? new BatteryHealth(energy, advice, last).Describe()
            : null;

    private BatteryOutlook Describe()
    {
        var (health, fit, limits, spec) = (
            fade.HealthAt(age, cycles),
            energy.Plant.FitOf(battery),
            energy.Plant.LimitsOf(battery),
            battery.Spec
        );
        static FittedValue Value(double used, double? fitted, int digits) =>
            new(Math.Round(used, digits), fitted is null ? HealthBasis.Modelled : HealthBasis.Measured);
        return new BatteryOutlook
        {
            InstalledOn = battery.From,
            Model = spec.Model,
            RegisteredUsableKwh = spec.UsableKwh,
            UsableKwh = Rounding.Kwh(spec.UsableKwh * health),
            StateOfHealth = Rounding.Share(health),
            StateOfHealthRange = Range(age, health),
            Basis = fade.IsMeasured ? HealthBasis.Measured : HealthBasis.Modelled,
            FadePerYear = Rounding.Share(fade.FadePerYear(age, cycles, cyclesPerYear)),
            Cycles = Math.Round(cycles),
            RoundTripEfficiency = Value(limits.RoundTripEfficiency, fit?.RoundTripEfficiency, 3),
            StandbyW = Value(1000 * limits.StandbyKw, fit?.StandbyKw, 0),
            MinStateOfCharge = Value(fit?.Reserve ?? spec.MinStateOfCharge ?? 0, fit?.Reserve, 3),
            EffectiveShare = fit?.EffectiveShare is { } share ? Math.Round(share, 3) : null,
            EightyPercentOn = DayOfReaching(0.8),
            EndOfLifeOn = DayAt(lifeYears),
            Warranty = Warranty(),
            Steps = [.. fade.Steps.Select(Describe)],
            Measurements = [.. Measurements(battery)],
            EarlierMeasurements = [.. energy.System.Hardware.Batteries.SkipLast(1).SelectMany(Measurements)],
            Curve =
            [
                .. Enumerable
                    .Range(0, (int)Math.Ceiling(2 * (lifeYears - 1e-3)))
                    .Select(half => half / 2.0)
                    .Append(lifeYears - 1e-3)
                    .Concat(
                        fade.Steps.SelectMany(step =>
                            (double[])[Math.Max(0, step.AgeYears - (1 / 365.0)), step.AgeYears]
                        )
                    )
                    .Order()
                    .Select(years => new CurvePoint(DayAt(years), Range(years, HealthAt(years)))),
            ],
            Replacement = advice.Purchase(),
        };
    }

    private double HealthAt(double years) => fade.HealthAt(years, years * cyclesPerYear);

    private DateOnly DayAt(double years) => Dates.AddYears(battery.From, years);

    private Percentiles Range(double years, double health) =>
        Percentiles.Around(health, health > 0 ? fade.ErrorAt(years) : 0, share => Math.Round(Math.Max(0, share), 4));

    /// <returns>Null if the battery stops first.</returns>
    private DateOnly? DayOfReaching(double health) =>
        fade.AgeAt(health, cyclesPerYear) is var years && fade.Unbounded(years, years * cyclesPerYear) <= health + 1e-6
            ? DayAt(years)
            : null;

    private CapacityStep Describe(HealthStep step)
    {
        var (after, windowKwh) = (fade.Unbounded(step.AgeYears, 0), energy.Plant.LimitsOf(battery).CapacityKwh);
        return new CapacityStep(
            DayAt(step.AgeYears),
            Math.Round((after - step.Change) * battery.Spec.UsableKwh, 2),
            Math.Round(after * battery.Spec.UsableKwh, 2),
            Rounding.Eur(advice.YearEur(after * windowKwh) - advice.YearEur((after - step.Change) * windowKwh))
        );
    }

    private WarrantyOutlook? Warranty()
    {
        if (battery.Spec is not { WarrantyYears: { } years, WarrantyHealth: { } promised })
        {
            return null;
        }

        var (endsOn, atEnd, belowOn) = (
            battery.From.AddYears(years),
            Math.Max(0, fade.Unbounded(years, years * cyclesPerYear)),
            DayOfReaching(promised)
        );
        var status =
            energy.AsOf >= endsOn ? WarrantyStatus.Expired
            : !fade.IsMeasured ? WarrantyStatus.Unmeasured
            : fade.Unbounded(age, cycles) + (Percentiles.Errors * fade.ErrorAt(age)) < promised ? WarrantyStatus.Below
            : atEnd < promised - 1e-6 ? WarrantyStatus.HeadingBelow
            : WarrantyStatus.Kept;
        var missingKwh = Math.Max(0, promised - atEnd) * battery.Spec.UsableKwh;
        var shortfallEur = Rounding.Eur(missingKwh * energy.System.Assumptions.BatteryPriceEurPerKwh);
        return new WarrantyOutlook(
            endsOn,
            promised,
            status,
            Math.Round(atEnd, 4),
            belowOn < endsOn ? belowOn : null,
            shortfallEur
        );
    }

    private IEnumerable<CapacityMeasurement> Measurements(InstalledBattery of)
    {
        CapacityMeasurement Describe(HealthPoint point, CapacityEstimate? estimate) =>
            new(
                Dates.AddYears(of.From, point.AgeYears),
                point.Source,
                Math.Round(point.StateOfHealth * of.Spec.UsableKwh, estimate is null ? 3 : 2),
                Math.Round(point.StateOfHealth, 4),
                estimate is null ? null : Math.Round(point.Error * of.Spec.UsableKwh, 2),
                estimate?.From,
                estimate?.Discharges.Count
            );

        var estimates = energy.Plant.FitOf(of)?.Estimates ?? [];
        return of
            .Measured.Select(point => Describe(point, null))
            .Concat(estimates.Select(estimate => Describe(estimate.Point, estimate)))
            .OrderBy(point => point.On);
    }
}
