using PvTwin.Model.Batteries;
using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Advice;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// The pipeline's sixth stage: a Monte Carlo simulation of the system's life. Each draw scales the ledger's lines on
/// own use and on export, in the time that is not metered, by what <see cref="YearResponse"/> says of its weather,
/// consumption and battery. VAT choices and income tax stay as forecast.
/// </summary>
internal sealed class MonteCarlo
{
    private const int Count = 400;

    private readonly LifeEnergy energy;
    private readonly PeriodBooks books;
    private readonly YearResponse response;
    private readonly Period[] periods;
    private readonly List<Booking> bookings;
    private readonly List<(int Period, double Share)> nextYear;
    private readonly RedrawnPurchase? purchase;

    /// <summary>The running draw's relative change of each period's lines, and its sum of each day.</summary>
    private readonly (double OwnUse, double Export)[] changes;
    private readonly (double Year, double Eur)[] flows;

    private MonteCarlo(
        LifeEnergy energy,
        PeriodBooks books,
        YearResponse response,
        List<Booking> bookings,
        RedrawnPurchase? purchase
    )
    {
        this.energy = energy;
        this.books = books;
        this.response = response;
        this.bookings = bookings;
        this.purchase = purchase;
        nextYear = [.. books.Within(energy.AsOf, energy.AsOf.AddYears(1))];
        Dictionary<(FadeCurve, int), double> errors = [];
        periods = Array.ConvertAll(energy.Months, month => Describe(month, errors));
        changes = new (double, double)[periods.Length];
        flows = new (double, double)[bookings.Count];
    }

    /// <returns>Null under a study's rules, and where the energy was given.</returns>
    public static Ranges? RangesOf(CalibratedHouse house, LifeEnergy energy, Valuation value, BatteryAdvice batteries)
    {
        if (!energy.IsSimulated || !energy.System.Conventions.GivesRanges)
        {
            return null;
        }

        var books = new PeriodBooks(value);
        var response = ResponseOf(house, energy, batteries);
        var purchase =
            batteries.Ahead.Count == 0 ? null : new RedrawnPurchase(energy, value, batteries, response.At(1, 1, 0));
        var simulation = new MonteCarlo(energy, books, response, BookingsOf(books, value), purchase);
        var uncertainty = InputUncertainty.Of(house, energy);
        var firstYear = energy.System.CommissionedOn.Year;
        var outcomes = Enumerable
            .Range(0, Count)
            .Select(index =>
                simulation.Evaluate(uncertainty.Draw(index, simulation.periods[0].Year, simulation.periods[^1].Year))
            )
            .ToList();
        return new Ranges(
            Count,
            Percentiles.OfEur(outcomes.Select(outcome => outcome.NpvEur)),
            DatePercentiles.Of(outcomes.Select(outcome => outcome.PaybackOn)),
            DatePercentiles.Of(outcomes.Select(outcome => outcome.Battery.BreakEvenOn)),
            DatePercentiles.Of(outcomes.Select(outcome => outcome.Battery.BestOn)),
            Percentiles.OfEur(outcomes.Select(outcome => outcome.NextYearEur)),
            [
                .. outcomes[0]
                    .CumulativeEur.Select(
                        (_, year) =>
                            new YearRange(
                                firstYear + year,
                                Percentiles.OfEur(outcomes.Select(outcome => outcome.CumulativeEur[year]))
                            )
                    ),
            ]
        );
    }

    private static YearResponse ResponseOf(CalibratedHouse house, LifeEnergy energy, BatteryAdvice batteries)
    {
        // The equipment five years on stands for all: only ratios are taken from the response.
        var (plant, months) = (energy.Plant, energy.Months);
        var equipment = plant.On(
            Dates.Earlier(Dates.Later(energy.AsOf, energy.System.CommissionedOn).AddYears(5), months[^1].From)
        );
        var limits = batteries.OfferedLimits
            ?? (equipment.Battery is { } battery ? plant.LimitsOf(battery) : new BatteryLimits(1, 0, 0, 1));
        return new YearResponse(
            house.ReferenceSeries(
                plant,
                equipment.Profile.IsFullFeedIn ? equipment.Profile with { IsFullFeedIn = false } : equipment.Profile
            )[0],
            equipment,
            limits with
            {
                CapacityKwh = 1.5 * Math.Max(limits.CapacityKwh, months.Max(month => month.BatteryKwh)),
            }
        );
    }

    private static List<Booking> BookingsOf(PeriodBooks books, Valuation value)
    {
        List<Booking> bookings = [];
        foreach (var (period, line) in books.Lines())
        {
            if (bookings is not [.., var last] || last.On != line.On)
            {
                bookings.Add(
                    last = new Booking(
                        line.On,
                        period,
                        CashFlows.YearOf(line.On, value.System.CommissionedOn),
                        value.Discount(line.On)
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

        return bookings;
    }

    /// <param name="errors">The standard error of each battery's health at whole ages.</param>
    private Period Describe(EnergyPeriod month, Dictionary<(FadeCurve, int), double> errors)
    {
        var equipment = energy.Plant.On(month.Middle);
        var period = new Period(
            (int)Math.Floor(Dates.YearsBetween(energy.AsOf, month.Middle)),
            1 - (month.MeteredDays / month.Days),
            equipment.Profile.IsFullFeedIn,
            response.At(1, 1, 0).With(month.BatteryKwh)
        );
        if (equipment.Battery is not { } battery || period.OpenShare < 1e-6)
        {
            return period;
        }

        var (fade, age) = (energy.Plant.FadeOf(battery), Dates.YearsBetween(battery.From, month.Middle));
        double ErrorAt(int years) =>
            errors.TryGetValue((fade, years), out var known) ? known : errors[(fade, years)] = fade.ErrorAt(years);
        return period with
        {
            Battery = new AgedBattery(
                fade,
                age,
                energy.Plant.LimitsOf(battery).CapacityKwh,
                fade.Unbounded(age, month.BatteryCycles),
                double.Lerp(ErrorAt((int)age), ErrorAt((int)age + 1), age % 1)
            ),
        };
    }

    private Outcome Evaluate(LifeDraw draw)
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

        var (npvEur, sumEur, start) = (0.0, 0.0, energy.System.CommissionedOn);
        var cumulativeEur = new double[energy.Months[^1].From.Year - start.Year + 1];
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

        return new Outcome(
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

    private sealed record Outcome(
        double NpvEur,
        DateOnly? PaybackOn,
        (DateOnly? BreakEvenOn, DateOnly? BestOn) Battery,
        double NextYearEur,
        double[] CumulativeEur
    );
}
