using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>
/// The main figures of the outlook as of the first of a month, worked out from the stream as it stands now.
/// </summary>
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
        var commissionedOn = facts.Spec.CommissionedOn;
        for (var day = Dates.FirstOfMonth(today); day > commissionedOn; day = day.AddMonths(-1))
        {
            yield return day;
        }

        if (commissionedOn <= today)
        {
            yield return commissionedOn;
        }
    }

    public static PastForecast Of(Outlook outlook)
    {
        var nextBattery = outlook.Battery?.Replacement ?? outlook.Retrofit;
        return new PastForecast(
            AsOf: outlook.AsOf,
            MeteredShare: outlook.Forecast.MeteredShare,
            NpvEur: outlook.Lifetime.NpvEur,
            NpvRangeEur: outlook.Ranges?.NpvEur,
            PaybackOn: outlook.Lifetime.PaybackOn,
            PaybackRange: outlook.Ranges?.PaybackOn,
            NextYearEur: outlook.NextYear.EarnedEur,
            StateOfHealth: outlook.Battery?.StateOfHealth,
            BatteryBreakEvenOn: nextBattery?.BreakEvenOn
        );
    }
}
