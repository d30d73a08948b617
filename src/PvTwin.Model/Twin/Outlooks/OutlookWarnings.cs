using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>Says where an outlook rests on thin or doubtful ground.</summary>
internal static class OutlookWarnings
{
    public static IEnumerable<string> For(Scenario scenario, MeterHistory readings) =>
        [
            .. scenario.System.Warnings,
            .. scenario.IsSimulated ? OnReadings(scenario.Basis, scenario.System, readings) : [],
            .. OnFacts(scenario.System),
        ];

    private static IEnumerable<string> OnReadings(EnergyBasis basis, PvSystem system, MeterHistory readings)
    {
        if (basis.References.MeteredShare == 0)
        {
            yield return "No readings count yet: all energy is estimated from a typical year.";
        }
        else if (basis.References.MeteredShare < 0.9)
        {
            yield return $"Readings cover {100 * basis.References.MeteredShare:0.#} % of the calendar year. "
                + "The rest is a typical year scaled to them, so the forecast is less sure.";
        }

        if (basis.Past.ModelledOwnUseShare > 0.5)
        {
            yield return "Most readings do not tell how much the house used of its own power, so the savings are an estimate. "
                + "Generation and export together settle that, even as yearly totals.";
        }
        else if (basis.Past.ModelledDemandShare > 0.5)
        {
            yield return "Grid import is mostly not metered, so consumption and the gain from a new battery are rough estimates.";
        }

        if (basis.References.SeasonlessShare() > 0.5)
        {
            yield return "Grid import is known only as totals that span summer and winter, so the gain from a new battery may be overstated. "
                + "Register a heat pump if there is one, or add monthly figures.";
        }

        var start = system.Calendar.StartOf(system.CommissionedOn);
        var early = new MeterHistory(
            readings.Weeks.Where(week => (long)week.Key.Week * MeterWeek.Seconds < start.ToUnixTimeSeconds())
        );
        if (Channels.Energy.Any(channel => early.LastFlow(channel, start) is not null))
        {
            yield return $"Readings from before commissioning on {system.CommissionedOn:O} are kept but do not count.";
        }

        foreach (var warning in basis.Past.Warnings)
        {
            yield return warning;
        }

        if (BalanceCheck.Warning(basis.Past.FullyMetered) is { } imbalance)
        {
            yield return imbalance;
        }

        if (
            basis.Real.System.Hardware.Batteries is [.., var battery]
            && basis.Real.FitOf(battery)?.Estimates
                is [.., { Point.StateOfHealth: > Hardware.MaxHealth and var health }]
        )
        {
            yield return $"The readings show a battery of {health * battery.Spec.UsableKwh:0.#} kWh, but {battery.Spec.UsableKwh:0.#} kWh are registered. "
                + "The forecast follows the readings; correct the size, or health, warranty and replacement are misjudged.";
        }

        if (IdleDays(basis.Past) is var idleDays and >= 14)
        {
            yield return $"The battery has delivered nothing on the last {idleDays} metered days on which the house both sold and bought. "
                + "The forecast assumes that it works again: have it checked.";
        }

        if (basis.IsUncapped)
        {
            yield return "The meters show export above the statutory feed-in cap, so the forecast assumes none. Give feedInCap to settle it.";
        }

        if (basis.Past.UnexplainedDischargeKwh > 1)
        {
            yield return $"The meters show {basis.Past.UnexplainedDischargeKwh:0} kWh of battery discharge on days for which no battery "
                + "is recorded. Record it, or its price and its future savings are missing.";
        }
    }

    private static int IdleDays(MeteredPast past) =>
        past
            .MeteredDays.Reverse()
            .Select(metered => metered.Day)
            .TakeWhile(day => day.Battery.CapacityKwh > 0 && !day.Equipment.Setup.IsFullFeedIn)
            .Where(day =>
                day.FromSlot >= past.Series.FromSlot
                && day.ToSlot <= past.Series.ToSlot
                && past.BatteryEvidenceAt(day.FromSlot) != Evidence.None
            )
            .Select(day => past.Series.Sum(day.FromSlot, day.ToSlot - day.FromSlot))
            .TakeWhile(flows => !(flows.BatteryDischarge > 0.05))
            .Count(flows => flows is { GridExport: > 1, GridImport: > 1 });

    private static IEnumerable<string> OnFacts(PvSystem system)
    {
        if (system.Tariffs.On(system.CommissionedOn).PriceEurPerKwh is null)
        {
            yield return "No electricity price is recorded for the time of commissioning, so BDEW's mean household price stands in "
                + "until one is. It includes the base fee and overstates the savings.";
        }

        if (system.Spec.Tax?.VatRegime is null)
        {
            yield return "No VAT regime is recorded, so the small-business scheme is assumed. If the VAT on the purchase was refunded, "
                + "correct tax.vatRegime to standard.";
        }

        if (system.Spec is { Battery: not null, Investment.BatteryGrossEur: null })
        {
            yield return "The battery has no price of its own, so it counts as part of investment.pvGrossEur.";
        }

        if (system.Tax.Vat.HasLaterWaiver)
        {
            yield return "Input tax that a move from Kur to Rb can recover (§ 15a UStG), and the VAT on self-consumption that then "
                + "falls due, are not included.";
        }

        var needsPrices =
            system.Tariffs.Values.Any(tariff => tariff.MarkUpEurPerKwh is not null)
            || system.Hardware.Arrays.Any(array => system.UnpaidFrom(array) is not null);
        if (needsPrices && system.Market.DayAhead.IsEmpty)
        {
            yield return "No day-ahead prices are loaded, so a dynamic tariff counts at its fallback price and no hour counts as negative. "
                + "The operator can import them from SMARD.";
        }
    }
}
