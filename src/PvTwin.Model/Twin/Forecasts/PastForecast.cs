using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>The main figures of the outlook as of the first of a month, worked out from the stream as it stands now.</summary>
/// <param name="NextYearEur">Savings plus feed-in pay in the twelve months that followed, as forecast.</param>
/// <param name="BatteryBreakEvenOn">Of the replacement, or without a battery, of the retrofit.</param>
public sealed record PastForecast(
    DateOnly AsOf,
    double MeteredShare,
    double NpvEur,
    Percentiles? NpvRangeEur,
    DateOnly? PaybackOn,
    DatePercentiles? PaybackRange,
    double NextYearEur,
    double? StateOfHealth,
    DateOnly? BatteryBreakEvenOn
)
{
    /// <summary>The first of each month and the day of commissioning, the latest first.</summary>
    public static IEnumerable<DateOnly> Days(SystemFacts facts, DateOnly today)
    {
        for (var day = Dates.FirstOfMonth(today); day > facts.Spec.CommissionedOn; day = day.AddMonths(-1))
        {
            yield return day;
        }

        if (facts.Spec.CommissionedOn <= today)
        {
            yield return facts.Spec.CommissionedOn;
        }
    }

    public static PastForecast Of(Outlook outlook) =>
        new(
            outlook.AsOf,
            outlook.Forecast.MeteredShare,
            outlook.Lifetime.NpvEur,
            outlook.Ranges?.NpvEur,
            outlook.Lifetime.PaybackOn,
            outlook.Ranges?.PaybackOn,
            outlook.NextYear.EarnedEur,
            outlook.Battery?.StateOfHealth,
            (outlook.Battery?.Replacement ?? outlook.Retrofit)?.BreakEvenOn
        );
}
