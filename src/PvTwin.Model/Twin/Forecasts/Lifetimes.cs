using PvTwin.Model.Batteries;
using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Money;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>
/// Lives a system's life many times. Each draw scales the ledger's lines on own use and on export, in the time that is not metered,
/// by what <see cref="YearResponse"/> says of its weather, consumption and battery. VAT choices and income tax stay as forecast.
/// </summary>
internal sealed class Lifetimes
{
    private const int Count = 400;

    private readonly Scenario scenario;
    private readonly PeriodBooks books;
    private readonly YearResponse response;
    private readonly Period[] periods;
    private readonly List<Booking> bookings = [];
    private readonly List<(int Period, double Share)> nextYear;
    private readonly RedrawnPurchase? purchase;

    /// <summary>The running draw's relative change of each period's lines, and its sum of each day.</summary>
    private readonly (double OwnUse, double Export)[] changes;
    private readonly (double Year, double Eur)[] flows;

    private Lifetimes(Scenario scenario, PeriodBooks books, BatteryAdvice batteries)
    {
        (this.scenario, this.books, nextYear) = (
            scenario,
            books,
            [.. books.Within(scenario.AsOf, scenario.AsOf.AddYears(1))]
        );

        // The equipment five years on stands for all: only ratios are taken from the response.
        var (plant, months) = (scenario.Plant, scenario.Months);
        var equipment = plant.On(
            Dates.Earlier(Dates.Later(scenario.AsOf, scenario.System.CommissionedOn).AddYears(5), months[^1].From)
        );
        var limits = batteries.OfferedLimits
            ?? (equipment.Battery is { } battery ? plant.LimitsOf(battery) : new BatteryLimits(1, 0, 0, 1));
        response = new YearResponse(
            scenario.Basis.Drivers(
                plant,
                equipment.Setup.IsFullFeedIn ? equipment.Setup with { IsFullFeedIn = false } : equipment.Setup
            )[0],
            equipment,
            limits with
            {
                CapacityKwh = 1.5 * Math.Max(limits.CapacityKwh, months.Max(month => month.BatteryKwh)),
            }
        );

        Dictionary<(FadeCurve, int), double> errors = [];
        periods = Array.ConvertAll(months, month => Describe(month, errors));
        purchase = batteries.Ahead.Count == 0 ? null : new RedrawnPurchase(scenario, batteries, response.At(1, 1, 0));
        foreach (var (period, line) in books.Lines())
        {
            if (bookings is not [.., var last] || last.On != line.On)
            {
                bookings.Add(
                    last = new Booking(
                        line.On,
                        period,
                        CashFlows.YearOf(line.On, scenario.System.CommissionedOn),
                        scenario.Value.Discount(line.On)
                    )
                );
            }

            last.Eur += line.AmountEur;
            last.OwnUseEur +=
                line.Account == LedgerAccount.Savings
                || line.Item
                    is LedgerItem.OwnUseVat
                        or LedgerItem.BuyBackVat
                        or LedgerItem.Levy
                        or LedgerItem.SelfConsumptionBonus
                    ? line.AmountEur
                    : 0;
            last.ExportEur +=
                line.Account == LedgerAccount.FeedIn && line.Item != LedgerItem.SelfConsumptionBonus
                    ? line.AmountEur
                    : 0;
        }

        (changes, flows) = (new (double, double)[periods.Length], new (double, double)[bookings.Count]);
    }

    /// <returns>Null under a study's rules, and where the energy was given.</returns>
    public static Ranges? RangesOf(Scenario scenario, PeriodBooks books, BatteryAdvice batteries)
    {
        if (!scenario.IsSimulated || !scenario.System.Rules.IsLaw)
        {
            return null;
        }

        var (lifetimes, uncertainty, firstYear) = (
            new Lifetimes(scenario, books, batteries),
            Uncertainty.Of(scenario),
            scenario.System.CommissionedOn.Year
        );
        var lives = Enumerable
            .Range(0, Count)
            .Select(index =>
                lifetimes.Live(uncertainty.Draw(index, lifetimes.periods[0].Year, lifetimes.periods[^1].Year))
            )
            .ToList();
        return new Ranges(
            Count,
            Percentiles.OfEur(lives.Select(life => life.NpvEur)),
            DatePercentiles.Of(lives.Select(life => life.PaybackOn)),
            DatePercentiles.Of(lives.Select(life => life.Battery.BreakEvenOn)),
            DatePercentiles.Of(lives.Select(life => life.Battery.BestOn)),
            Percentiles.OfEur(lives.Select(life => life.NextYearEur)),
            [
                .. lives[0]
                    .CumulativeEur.Select(
                        (_, year) =>
                            new YearRange(
                                firstYear + year,
                                Percentiles.OfEur(lives.Select(life => life.CumulativeEur[year]))
                            )
                    ),
            ]
        );
    }

    /// <param name="errors">The standard error of each battery's health at whole ages.</param>
    private Period Describe(EnergyPeriod month, Dictionary<(FadeCurve, int), double> errors)
    {
        var equipment = scenario.Plant.On(month.Middle);
        var period = new Period(
            (int)Math.Floor(Dates.YearsBetween(scenario.AsOf, month.Middle)),
            1 - (month.MeteredDays / month.Days),
            equipment.Setup.IsFullFeedIn,
            response.At(1, 1, 0).With(month.BatteryKwh)
        );
        if (equipment.Battery is not { } battery || period.OpenShare < 1e-6)
        {
            return period;
        }

        var (fade, age) = (scenario.Plant.FadeOf(battery), Dates.YearsBetween(battery.From, month.Middle));
        double ErrorAt(int years) =>
            errors.TryGetValue((fade, years), out var known) ? known : errors[(fade, years)] = fade.ErrorAt(years);
        return period with
        {
            Battery = new AgedBattery(
                fade,
                age,
                scenario.Plant.LimitsOf(battery).CapacityKwh,
                fade.Unbounded(age, month.BatteryCycles),
                double.Lerp(ErrorAt((int)age), ErrorAt((int)age + 1), age % 1)
            ),
        };
    }

    private Life Live(LifeDraw draw)
    {
        var (slice, sliceYear) = (default(YearResponse.Slice), int.MinValue);
        for (var index = 0; index < periods.Length; index++)
        {
            var period = periods[index];
            if (period.OpenShare < 1e-6)
            {
                continue;
            }

            var year = draw.Years[period.Year - periods[0].Year];
            if (period.Year != sliceYear)
            {
                (slice, sliceYear) = (response.At(year.Yield, year.Load, year.Match), period.Year);
            }

            var drawn = slice.With(period.Battery?.CapacityKwh(draw.HealthErrors) ?? 0);
            changes[index] = (
                period.OpenShare * ((year.Running * year.Price * Ratio(drawn.SelfKwh, period.Forecast.SelfKwh)) - 1),
                period.OpenShare
                    * (
                        (
                            year.Running
                            * (period.IsFullFeedIn ? year.Yield : Ratio(drawn.ExportKwh, period.Forecast.ExportKwh))
                        ) - 1
                    )
            );
            purchase?.Set(index, year, slice, drawn);
        }

        var (npvEur, sumEur, start) = (0.0, 0.0, scenario.System.CommissionedOn);
        var cumulativeEur = new double[scenario.Months[^1].From.Year - start.Year + 1];
        for (var index = 0; index < flows.Length; index++)
        {
            var booking = bookings[index];
            var eur =
                booking.Eur
                + (booking.OwnUseEur * changes[booking.Period].OwnUse)
                + (booking.ExportEur * changes[booking.Period].Export);
            (flows[index], npvEur, sumEur) = ((booking.Time, eur), npvEur + (eur * booking.Discount), sumEur + eur);
            cumulativeEur.AsSpan(booking.Year - start.Year).Fill(sumEur);
        }

        return new Life(
            npvEur,
            CashFlows.Payback(flows, start)?.On,
            purchase?.Dates() ?? default,
            nextYear.Sum(part =>
                part.Share
                * (
                    (books.SavingsEur[part.Period] * (1 + changes[part.Period].OwnUse))
                    + (books.FeedInEur[part.Period] * (1 + changes[part.Period].Export))
                )
            ),
            cumulativeEur
        );

        static double Ratio(double drawnKwh, double forecastKwh) => forecastKwh > 1 ? drawnKwh / forecastKwh : 1;
    }

    /// <param name="Year">Counted from <c>asOf</c>.</param>
    /// <param name="OpenShare">The share that is not metered.</param>
    /// <param name="Forecast">The response with the period's battery, had nothing been drawn.</param>
    private sealed record Period(
        int Year,
        double OpenShare,
        bool IsFullFeedIn,
        (double SelfKwh, double ExportKwh) Forecast,
        AgedBattery? Battery = null
    );

    private sealed record AgedBattery(FadeCurve Fade, double AgeYears, double WindowKwh, double Health, double Error)
    {
        public double CapacityKwh(double errors) =>
            WindowKwh
            * Fade.Working(AgeYears, double.MinNative(Health + (errors * Error), double.MaxNative(1, Health + Error)));
    }

    /// <summary>The lines of one day, and the parts of them that move with own use and with export.</summary>
    private sealed record Booking(DateOnly On, int Period, double Time, double Discount)
    {
        public int Year { get; } = On.Year;

        public double Eur { get; set; }

        public double OwnUseEur { get; set; }

        public double ExportEur { get; set; }
    }

    private sealed record Life(
        double NpvEur,
        DateOnly? PaybackOn,
        (DateOnly? BreakEvenOn, DateOnly? BestOn) Battery,
        double NextYearEur,
        double[] CumulativeEur
    );
}
