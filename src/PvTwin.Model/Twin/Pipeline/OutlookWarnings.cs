using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Pipeline;

/// <summary>Says where an outlook rests on thin or doubtful ground. The thresholds are PvTwin's own choice.</summary>
internal static class OutlookWarnings
{
    /// <summary>Readings that cover less of the calendar year leave the forecast noticeably less sure.</summary>
    private const double WellCoveredShare = 0.9;

    /// <summary>A weakness gets a warning once it affects more than this share of the readings.</summary>
    private const double MajorityShare = 0.5;

    private const int MinIdleDays = 14;

    /// <summary>A battery that delivers no more than this in a day is idle.</summary>
    private const double IdleDischargeKwh = 0.05;

    /// <summary>On a day with more than this of both export and import, a battery had work to do.</summary>
    private const double MinTradeKwh = 1;

    private const double MinUnexplainedDischargeKwh = 1;

    public static List<Message> For(OutlookInputs inputs, CalibratedHouse house)
    {
        var system = inputs.System;
        List<Message> warnings = [.. system.WarningMessages];
        if (inputs.GivenEnergy is null)
        {
            warnings.AddRange(OnCoverage(house.References, house.Past.Readings));
            warnings.AddRange(OnReadings(system, inputs.Readings, house.Past));
            warnings.AddRange(OnEquipment(house.Real, house.Past, house.IsUncapped));
        }

        warnings.AddRange(OnFacts(system));
        return warnings;
    }

    private static IEnumerable<Message> OnCoverage(ReferenceYears references, CompletedReadings readings)
    {
        if (references.MeteredShare == 0)
        {
            yield return OutlookWarningMessages.NoReadings();
        }
        else if (references.MeteredShare < WellCoveredShare)
        {
            yield return OutlookWarningMessages.PartOfYear(100 * references.MeteredShare);
        }

        if (readings.ModelledSelfConsumptionShare > MajorityShare)
        {
            yield return OutlookWarningMessages.SelfConsumptionEstimated();
        }
        else if (readings.ModelledDemandShare > MajorityShare)
        {
            yield return OutlookWarningMessages.ImportNotMetered();
        }

        if (references.SeasonlessShare() > MajorityShare)
        {
            yield return OutlookWarningMessages.ImportWithoutSeasons();
        }
    }

    private static IEnumerable<Message> OnReadings(PvSystem system, MeterHistory recorded, MeteredPast past)
    {
        if (HasFlowBefore(system.Calendar.StartOf(system.CommissionedOn), recorded))
        {
            yield return OutlookWarningMessages.ReadingsBeforeCommissioning(system.CommissionedOn);
        }

        foreach (var warning in past.Warnings)
        {
            yield return warning;
        }

        if (BalanceCheck.WarningMessage(past.Readings.FullyMetered) is { } imbalance)
        {
            yield return imbalance;
        }
    }

    private static IEnumerable<Message> OnEquipment(Plant real, MeteredPast past, bool isUncapped)
    {
        if (OversizedBattery(real) is { } oversized)
        {
            yield return oversized;
        }

        var idleDays = IdleDays(past.MeteredDays, past.Readings);
        if (idleDays >= MinIdleDays)
        {
            yield return OutlookWarningMessages.BatteryIdle(idleDays);
        }

        if (isUncapped)
        {
            yield return OutlookWarningMessages.ExportAboveCap();
        }

        var unexplainedKwh = past.Readings.UnexplainedDischargeKwh;
        if (unexplainedKwh > MinUnexplainedDischargeKwh)
        {
            yield return OutlookWarningMessages.BatteryNotRecorded(unexplainedKwh);
        }
    }

    private static IEnumerable<Message> OnFacts(PvSystem system)
    {
        if (system.Tariffs.On(system.CommissionedOn).PriceEurPerKwh is null)
        {
            yield return OutlookWarningMessages.NoElectricityPrice();
        }

        if (system.Spec.Tax?.VatRegime is null)
        {
            yield return OutlookWarningMessages.NoVatRegime();
        }

        if (system.Spec is { Battery: not null, Investment.BatteryGrossEur: null })
        {
            yield return OutlookWarningMessages.NoBatteryPrice();
        }

        if (system.Tax.Vat.HasLaterWaiver)
        {
            yield return OutlookWarningMessages.LaterWaiverNotIncluded();
        }

        var hasDynamicTariff = system.Tariffs.Values.Any(tariff => tariff.MarkUpEurPerKwh is not null);
        var losesPayAtNegativePrices = system.Hardware.Arrays.Any(array => system.UnpaidFrom(array) is not null);
        if ((hasDynamicTariff || losesPayAtNegativePrices) && system.Market.DayAhead.IsEmpty)
        {
            yield return OutlookWarningMessages.NoDayAheadPrices();
        }
    }

    private static bool HasFlowBefore(DateTimeOffset start, MeterHistory recorded)
    {
        var startSeconds = start.ToUnixTimeSeconds();
        var earlyWeeks = recorded.Weeks.Where(week => (long)week.Key.Week * MeterWeek.Seconds < startSeconds);
        var early = new MeterHistory(earlyWeeks);
        return Channels.Energy.Any(channel => early.LastFlow(channel, start) is not null);
    }

    private static Message? OversizedBattery(Plant real)
    {
        if (
            real.System.Hardware.Batteries is not [.., var battery]
            || real.FitOf(battery)?.Estimates is not [.., var latest]
        )
        {
            return null;
        }

        var health = latest.Point.StateOfHealth;
        var registeredKwh = battery.Spec.UsableKwh;
        return health > Hardware.MaxHealth
            ? OutlookWarningMessages.BatteryLarger(health * registeredKwh, registeredKwh)
            : null;
    }

    /// <summary>The metered days since the battery last delivered, on which it had work to do.</summary>
    private static int IdleDays(IReadOnlyList<MeteredDay> days, CompletedReadings readings)
    {
        var idleDays = 0;
        var latestFirst = days.Reverse().Select(metered => metered.Day);
        foreach (var day in latestFirst.TakeWhile(day => day.HasWorkingBattery))
        {
            if (!readings.Slots.Contains(day.Slots) || readings.BatteryEvidenceAt(day.Slots.From) == Evidence.None)
            {
                continue;
            }

            var flows = readings.Flows.Sum(day.Slots);
            if (flows.BatteryDischarge > IdleDischargeKwh)
            {
                break;
            }

            if (flows.GridExport > MinTradeKwh && flows.GridImport > MinTradeKwh)
            {
                idleDays++;
            }
        }

        return idleDays;
    }
}
