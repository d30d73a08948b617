using PvTwin.Model.Twin.Outlooks;
using PvTwin.Outlooks;
using PvTwin.Web.Words;

namespace PvTwin.Web.Charts;

/// <summary>The running sum of the ledger, month by month.</summary>
internal static class CashFlowChart
{
    /// <summary>A month counts as metered from this share on.</summary>
    public const double MeteredFrom = 0.5;

    public static Chart Of(Outlook outlook, OutlookMonths months, DateOnly commissionedOn, Locale words)
    {
        var asOf = outlook.AsOf;
        var horizon = outlook.Lifetime.HorizonOn;

        List<Dot> metered = [],
            estimated = [],
            forecast = [];
        var last = Dot.On(commissionedOn, months.OpeningBalanceEur);
        foreach (var month in months.Balances)
        {
            var line =
                month.LastDay >= asOf ? forecast
                : month.MeteredShare >= MeteredFrom ? metered
                : estimated;
            if (line.LastOrDefault() != last)
            {
                line.AddRange([last with { Y = null }, last]);
            }

            last = Dot.On(month.LastDay, month.BalanceEur);
            line.Add(last);
        }

        return new Chart(
            words.T("The running sum of all money in and out", "Laufende Summe aller Ein- und Auszahlungen"),
            "€",
            0,
            [
                new(words.T("Metered", "Gemessen"), Shape.Line, Hue.Money, metered),
                new(words.T("Estimated", "Geschätzt"), Shape.Dotted, Hue.Sun, estimated),
                new(words.T("Forecast", "Prognose"), Shape.Dashed, Hue.Money, forecast),
                new(words.T("Likely range", "Wahrscheinliche Spanne"), Shape.Band, Hue.Money, Band(outlook)),
            ]
        )
        {
            IsOverTime = true,
            Now = asOf > commissionedOn ? new Mark(asOf, words.Day(asOf)) : null,
            Marks =
            [
                .. Marks(outlook, words)
                    .Where(mark => mark.On >= commissionedOn && mark.On < horizon)
                    .OrderBy(mark => mark.On),
            ],
        };
    }

    /// <summary>It opens from the last year that has no spread.</summary>
    private static List<Dot> Band(Outlook outlook)
    {
        var (years, lastDay) = (outlook.Ranges?.Years ?? [], outlook.Lifetime.HorizonOn.AddDays(-1));
        var certain = years.TakeWhile(year => year.CumulativeEur.P90 - year.CumulativeEur.P10 < 1).Count();
        return
        [
            .. years
                .Skip(certain - 1)
                .Select(year =>
                    Dot.On(
                        year.Year == lastDay.Year ? lastDay : new DateOnly(year.Year, 12, 31),
                        null,
                        Math.Round(year.CumulativeEur.P10),
                        Math.Round(year.CumulativeEur.P90)
                    )
                ),
        ];
    }

    private static IEnumerable<Mark> Marks(Outlook outlook, Locale words)
    {
        (DateOnly? On, string Label)[] days =
        [
            (outlook.Lifetime.PaybackOn, words.T("Paid back", "Amortisiert")),
            (
                outlook.VatSwitch?.RecordedOn ?? outlook.VatSwitch?.RecommendedOn,
                words.T("VAT switch", "Wechsel der Umsatzsteuer")
            ),
            (outlook.Battery?.Replacement.BreakEvenOn, words.T("A new battery pays", "Neuer Speicher lohnt sich")),
            (outlook.Battery?.EndOfLifeOn, words.T("Battery's end of life", "Lebensende des Speichers")),
            .. outlook
                .FeedIn.Arrays.Select(array =>
                    ((DateOnly?)array.EndsOn, words.T("Feed-in tariff ends", "Einspeisevergütung endet"))
                )
                .Distinct(),
        ];
        return days.Where(day => day.On is not null).Select(day => new Mark(day.On!.Value, day.Label));
    }
}
