using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Alerts;

/// <summary>Reads out of an outlook what seems wrong with the modules, the meter or the battery.</summary>
internal static class HealthConcerns
{
    public static IEnumerable<Concern> In(Outlook outlook) =>
        [.. Readings(outlook), .. outlook.Battery is { } battery ? Steps(battery).Concat(Warranty(battery)) : []];

    /// <summary>Readings that ended long ago are an archive, and say nothing of today.</summary>
    private static IEnumerable<Concern> Readings(Outlook outlook)
    {
        if (outlook.Pv.Shortfall is { } low && low.To.AddMonths(3) > outlook.AsOf)
        {
            yield return new Concern(
                AlertKind.LowYield,
                "",
                low.IsBeyondWeather ? AlertStage.Reached : null,
                low.From,
                low.LostEur,
                $"Since {low.From:O} the modules have made {low.MeteredKwh:0} kWh where {low.ExpectedKwh:0} kWh were expected, "
                    + $"which has cost about {low.LostEur:0} €. "
                    + "Look for an inverter fault, a tripped fuse, new shade or snow, and check the registered size.",
                "Yield against the same months of earlier years, beyond the spread of the weather"
            );
        }

        if (outlook.Pv.Silence is { } silence && silence.From.AddYears(1) > outlook.AsOf)
        {
            yield return new Concern(
                AlertKind.SilentMeter,
                $"{silence.From:O}",
                AlertStage.Reached,
                silence.From,
                silence.AtStakeEur,
                $"There are no readings from {silence.From:O} on, so that time is estimated. "
                    + $"If the system has stopped too, about {silence.AtStakeEur:0} € are lost so far. "
                    + "Check the inverter and its logger, or send the latest readings.",
                "Readings are more than a week overdue"
            );
        }
    }

    /// <summary>A loss stands until the capacity steps up again. Its day may still move, so it is known by its place among the steps.</summary>
    private static IEnumerable<Concern> Steps(BatteryOutlook battery) =>
        from entry in battery.Steps.Index()
        let step = entry.Item
        where
            battery.Steps.Skip(entry.Index).All(later => later.AfterKwh < (step.BeforeKwh + step.AfterKwh) / 2)
            && step.AfterKwh < step.BeforeKwh
        select new Concern(
            AlertKind.BatteryCapacityStep,
            $"{battery.InstalledOn:O}/{entry.Index + 1}",
            AlertStage.Reached,
            step.On,
            Math.Max(0, -step.YearlyEur),
            $"Around {step.On:O} the battery's capacity fell from {step.BeforeKwh:0.#} to {step.AfterKwh:0.#} kWh, too suddenly for ageing. "
                + (step.YearlyEur < 0 ? $"That costs about {-step.YearlyEur:0} € a year. " : "")
                + "A module may have failed, or a setting was changed: ask the installer.",
            "A step in the measured capacity"
        );

    private static IEnumerable<Concern> Warranty(BatteryOutlook battery)
    {
        // An alert outlives its cause by two points of health, so that it does not flicker.
        if (
            battery.Warranty is not { Status: not (WarrantyStatus.Expired or WarrantyStatus.Unmeasured) } warranty
            || warranty.StateOfHealthAtEnd > warranty.PromisedHealth + 0.02
        )
        {
            yield break;
        }

        yield return new Concern(
            AlertKind.BatteryWarranty,
            $"{battery.InstalledOn:O}",
            warranty.Status switch
            {
                WarrantyStatus.Below => AlertStage.Reached,
                WarrantyStatus.HeadingBelow => AlertStage.Expected,
                _ => null,
            },
            warranty.EndsOn.AddDays(-1),
            warranty.ShortfallEur,
            $"The warranty promises {100 * warranty.PromisedHealth:0} % of the capacity until {warranty.EndsOn.AddDays(-1):O}. "
                + (
                    warranty.Status == WarrantyStatus.Below
                        ? $"The battery is at {100 * battery.StateOfHealth:0} % already. Ask the maker for a capacity test, and claim in writing before that day."
                        : $"The battery is at {100 * battery.StateOfHealth:0} % and heading for {100 * warranty.StateOfHealthAtEnd:0} % by then. "
                            + "Keep the readings, and have it tested before that day."
                ),
            "The measured fade against the registered warranty; the maker's terms decide"
        );
    }
}
