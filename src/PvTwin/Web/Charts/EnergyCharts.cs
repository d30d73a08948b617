using System.Globalization;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Web.Words;

namespace PvTwin.Web.Charts;

internal static class EnergyCharts
{
    private const int MinutesPerSlot = 15;

    /// <summary>What became of the generation, with what was bought hanging below.</summary>
    /// <param name="link">Where a period's bar leads.</param>
    public static Chart Bars(
        IReadOnlyList<EnergyItem> periods,
        EnergyStep step,
        Func<DateOnly, string> link,
        Locale words
    )
    {
        string Label(DateOnly day) =>
            step switch
            {
                EnergyStep.Year => $"{day.Year}",
                EnergyStep.Month => words.ShortMonthName(day.Month)
                    + (periods[0].From.Year == periods[^1].From.Year ? "" : $" {day.Year}"),
                _ => words.T($"{day.Day} {words.ShortMonthName(day.Month)}", $"{day.Day}.{day.Month}."),
            };
        List<Dot> Dots(Func<EnergyKwh, double> kwh) =>
            [
                .. periods.Select(period => new Dot(
                    Label(period.From),
                    Math.Round(kwh(period.EnergyKwh), 2),
                    IsEstimate: period.MeteredShare < CashFlowChart.MeteredFrom,
                    Link: link(period.From)
                )),
            ];
        return new Chart(
            words.T(
                "Solar energy used and fed in, and energy bought",
                "Genutzter und eingespeister Solarstrom sowie Netzbezug"
            ),
            "kWh",
            step == EnergyStep.Day ? 1 : 0,
            [
                new(
                    words.T("Solar, kept at home", "Solarstrom, selbst genutzt"),
                    Shape.Bars,
                    Hue.Sun,
                    Dots(kwh => kwh.Generation - kwh.GridExport)
                ),
                new(
                    words.T("Solar, fed in", "Solarstrom, eingespeist"),
                    Shape.Bars,
                    Hue.Export,
                    Dots(kwh => kwh.GridExport)
                ),
                new(
                    words.T("Bought from the grid", "Aus dem Netz bezogen"),
                    Shape.BarsDown,
                    Hue.Grid,
                    Dots(kwh => kwh.GridImport)
                ),
            ]
        );
    }

    /// <summary>One day's mean power in each quarter-hour, and its state of charge.</summary>
    public static (Chart Flows, Chart Charge) Day(
        IReadOnlyList<EnergyInterval> intervals,
        DateOnly day,
        LocalCalendar calendar,
        Locale words
    )
    {
        var (start, known, seen) = (
            calendar.StartOf(day),
            intervals.ToDictionary(interval => interval.Start),
            new HashSet<string>()
        );

        // The hour that autumn repeats needs labels of its own.
        var slots = Enumerable
            .Range(0, (int)(calendar.StartOf(day.AddDays(1)) - start).TotalMinutes / MinutesPerSlot)
            .Select(slot => start.AddMinutes(MinutesPerSlot * slot))
            .Select(at =>
                (
                    At: at,
                    Clock: NodaTime
                        .Instant.FromDateTimeOffset(at)
                        .InZone(calendar.Zone)
                        .ToString("HH:mm", CultureInfo.InvariantCulture)
                )
            )
            .Select(slot =>
                (
                    Label: seen.Add(slot.Clock) ? slot.Clock : slot.Clock + "*",
                    Interval: known.GetValueOrDefault(slot.At)
                )
            )
            .ToList();
        var hasBattery = intervals.Any(interval =>
            interval.EnergyKwh.BatteryCharge + interval.EnergyKwh.BatteryDischarge > 0
        );
        Plot Power(Channel channel, Shape shape, Hue hue, Func<EnergyKwh, double> kwh) =>
            new(
                words.Name(channel),
                shape,
                hue,
                [
                    .. slots.Select(slot => new Dot(
                        slot.Label,
                        slot.Interval is null || (hue is Hue.Battery or Hue.Charge && !hasBattery)
                            ? null
                            : kwh(slot.Interval.EnergyKwh) * 60 / MinutesPerSlot
                    )),
                ]
            );

        Plot[] flows =
        [
            Power(Channel.Generation, Shape.Bars, Hue.Sun, kwh => kwh.Generation),
            Power(Channel.BatteryDischarge, Shape.Bars, Hue.Battery, kwh => kwh.BatteryDischarge),
            Power(Channel.GridImport, Shape.Bars, Hue.Grid, kwh => kwh.GridImport),
            Power(Channel.BatteryCharge, Shape.BarsDown, Hue.Charge, kwh => kwh.BatteryCharge),
            Power(Channel.GridExport, Shape.BarsDown, Hue.Export, kwh => kwh.GridExport),
            Power(Channel.Consumption, Shape.Line, Hue.Ink, kwh => kwh.Consumption),
        ];
        var charge = new Plot(
            words.Name(Channel.StateOfCharge),
            Shape.Area,
            Hue.Battery,
            [.. slots.Select(slot => new Dot(slot.Label, 100 * slot.Interval?.StateOfCharge))]
        );
        return (
            new(words.T("Power through the day", "Leistung im Tagesverlauf"), "kW", 2, flows) { TickStep = 12 },
            new(charge.Name, "%", 0, [charge]) { TickStep = 12 }
        );
    }
}
