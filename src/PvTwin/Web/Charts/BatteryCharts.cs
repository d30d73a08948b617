using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Web.Words;

namespace PvTwin.Web.Charts;

internal static class BatteryCharts
{
    public static Chart Capacity(BatteryOutlook battery, DateOnly asOf, Locale words)
    {
        double Kwh(double health) => Math.Round(health * battery.RegisteredUsableKwh, 3);
        Plot Measured(string name, Hue hue, bool areTests) =>
            new(
                name,
                Shape.Dots,
                hue,
                [
                    .. battery
                        .Measurements.Where(point => point.Source == CapacitySource.Test == areTests)
                        .Select(point => Dot.On(point.On, point.UsableKwh)),
                ]
            );

        List<Dot> promise = battery.Warranty is { } warranty
            ?
            [
                Dot.On(battery.InstalledOn, Kwh(warranty.PromisedHealth)),
                Dot.On(warranty.EndsOn.AddDays(-1), Kwh(warranty.PromisedHealth)),
            ]
            : [];
        return new Chart(
            words.T("The battery's usable capacity", "Nutzbare Kapazität des Speichers"),
            "kWh",
            1,
            [
                Measured(words.T("From the readings", "Aus den Messwerten"), Hue.Battery, areTests: false),
                Measured(words.T("Capacity test", "Kapazitätstest"), Hue.Ink, areTests: true),
                new(
                    words.T("Curve", "Verlauf"),
                    battery.Basis == HealthBasis.Measured ? Shape.Line : Shape.Dashed,
                    Hue.Battery,
                    [.. battery.Curve.Select(point => Dot.On(point.On, Kwh(point.StateOfHealth.P50)))]
                ),
                new(
                    words.T("Likely range", "Wahrscheinliche Spanne"),
                    Shape.Band,
                    Hue.Battery,
                    [
                        .. battery.Curve.Select(point =>
                            Dot.On(point.On, null, Kwh(point.StateOfHealth.P10), Kwh(point.StateOfHealth.P90))
                        ),
                    ]
                ),
                new(words.T("Warranty's promise", "Garantierte Kapazität"), Shape.Dashed, Hue.Fault, promise),
            ]
        )
        {
            IsOverTime = true,
            Now = new Mark(asOf, words.Day(asOf)),
            Marks =
            [
                .. battery.Steps.Select(step => new Mark(step.On, words.T("Sudden change", "Plötzliche Änderung"))),
            ],
        };
    }

    public static Chart Gain(BatteryPurchase purchase, Locale words)
    {
        var name = words.T("Gain from buying in that month", "Gewinn bei Kauf in diesem Monat");
        (DateOnly? On, string Label)[] days =
        [
            (purchase.BreakEvenOn, words.T("Begins to pay", "Lohnt sich erstmals")),
            (purchase.BestOn, words.T("Best time", "Bester Zeitpunkt")),
        ];
        return new Chart(
            name,
            "€",
            0,
            [
                new(
                    name,
                    Shape.Area,
                    Hue.Money,
                    [.. purchase.GainByMonth.Select(month => Dot.On(month.On, month.GainEur))]
                ),
            ]
        )
        {
            IsOverTime = true,
            Marks = [.. days.Where(day => day.On is not null).Select(day => new Mark(day.On!.Value, day.Label))],
        };
    }
}
