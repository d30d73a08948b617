using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Outlooks;

/// <summary>What a system has earned, when it pays off and which dates need action. Money out is negative.</summary>
public record Outlook
{
    /// <summary>The first day of the forecast. No reading from this day on is used.</summary>
    public required DateOnly AsOf { get; init; }

    /// <summary>The last event of the stream that is taken into account.</summary>
    public required long Version { get; init; }

    public required HistoryOutlook History { get; init; }

    /// <summary>The twelve months from <c>asOf</c>.</summary>
    public required SpanOutlook NextYear { get; init; }

    public required Lifetime Lifetime { get; init; }

    /// <summary>Null under a study's rules, and where the energy was given.</summary>
    public required Ranges? Ranges { get; init; }

    /// <summary>Null for a system that yields nothing.</summary>
    public required Levelised? Levelised { get; init; }

    /// <summary>Calendar years, or a study's years of life, from commissioning to the horizon; the first and last may be partial.</summary>
    public required IReadOnlyList<YearOutlook> Years { get; init; }

    public required FeedInOutlook FeedIn { get; init; }

    /// <summary>Null in Kur.</summary>
    public required VatSwitch? VatSwitch { get; init; }

    public required PvOutlook Pv { get; init; }

    /// <summary>Null without a battery.</summary>
    public required BatteryOutlook? Battery { get; init; }

    /// <summary>Null with a battery.</summary>
    public required BatteryPurchase? Retrofit { get; init; }

    public required ForecastBasis Forecast { get; init; }

    public required IReadOnlyList<Assumption> Assumptions { get; init; }

    /// <summary>What limits these figures.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>The energy and the ledger of some period.</summary>
public abstract record PeriodOutlook
{
    /// <summary>How much of the period rests on readings, from 0 to 1. The rest is estimated.</summary>
    public double MeteredShare { get; init; }

    public EnergyKwh EnergyKwh { get; init; } = new(0, 0, 0, 0, 0, 0, 0);

    /// <summary>Self-consumed energy over consumption; null without consumption.</summary>
    public double? SelfSufficiency { get; init; }

    /// <summary>Generation less export, over generation; null without generation.</summary>
    public double? SelfConsumptionShare { get; init; }

    /// <summary>What a feed-in cap cut from the estimated generation.</summary>
    public double CurtailedKwh { get; init; }

    public double InvestmentEur { get; init; }

    public double SavingsEur { get; init; }

    public double FeedInEur { get; init; }

    public double OperatingCostEur { get; init; }

    public double VatEur { get; init; }

    public double IncomeTaxEur { get; init; }

    /// <summary>Loans, their service, and grants.</summary>
    public double FinancingEur { get; init; }

    /// <summary>The sum of all lines, the investment included.</summary>
    public double NetCashFlowEur { get; init; }
}

/// <summary>From commissioning to <c>asOf</c>.</summary>
public sealed record HistoryOutlook : PeriodOutlook;

public sealed record YearOutlook(int Year) : PeriodOutlook;

/// <param name="SelfConsumed">Consumption less grid import.</param>
public sealed record EnergyKwh(
    double Generation,
    double Consumption,
    double GridImport,
    double GridExport,
    double BatteryCharge,
    double BatteryDischarge,
    double SelfConsumed
)
{
    internal EnergyFlows ToFlows() =>
        new(Generation, Consumption, GridImport, GridExport, BatteryCharge, BatteryDischarge);
}

/// <param name="NpvEur">At commissioning.</param>
/// <param name="RealIrr">Null where no rate makes the NPV zero.</param>
/// <param name="PaybackOn">From this day the undiscounted sum stays at or above zero; null if it never does.</param>
/// <param name="HorizonOn">The first day that is not counted.</param>
public sealed record Lifetime(
    double NpvEur,
    double? RealIrr,
    DateOnly? PaybackOn,
    double? PaybackYears,
    DateOnly? DiscountedPaybackOn,
    double? DiscountedPaybackYears,
    DateOnly HorizonOn
);

/// <param name="EurPerKwh">The arrays' tariffs, weighted by peak power.</param>
/// <param name="EndsOn">The earliest last paid day.</param>
public sealed record FeedInOutlook(
    double EurPerKwh,
    DateOnly EndsOn,
    IReadOnlyList<ArrayFeedIn> Arrays,
    AfterExpiry? AfterExpiry
);

/// <summary>Savings and pay in the first year after the next tariff ends, before tax and upkeep.</summary>
/// <param name="SelfConsumptionEur">After converting from full feed-in, whose cost is not counted; null if the house already uses its power.</param>
/// <param name="WithNewBatteryEur">With self-consumption and a new battery.</param>
public sealed record AfterExpiry(
    double CarryOnEur,
    double? SelfConsumptionEur,
    double WithNewBatteryEur,
    double BatteryUsableKwh,
    double BatteryPriceEur
);

/// <param name="EndsOn">The last paid day, with any extension for negative prices.</param>
/// <param name="AfterEndEurPerKwh">The pay expected in the year after.</param>
/// <param name="YearlyLossEur">What the array's export earns less in that year.</param>
public sealed record ArrayFeedIn(
    string ArrayId,
    double EurPerKwh,
    DateOnly EndsOn,
    double AfterEndEurPerKwh,
    double YearlyLossEur
);

/// <summary>What time without readings is simulated on.</summary>
/// <param name="MeteredShare">The share of the calendar year that the system's own readings cover; the rest is synthetic.</param>
/// <param name="ReferenceYears">How many years of readings are averaged.</param>
/// <param name="Weather">Where the typical year of weather is from.</param>
/// <param name="Load">Where that of consumption is from.</param>
public sealed record ForecastBasis(double MeteredShare, int ReferenceYears, string Weather, string Load)
{
    private readonly MessageBehind weather;
    private readonly MessageBehind load;

    internal Message WeatherMessage
    {
        get => weather.Of(Weather);
        init => Weather = MessageBehind.Keep(value, out weather);
    }

    internal Message LoadMessage
    {
        get => load.Of(Load);
        init => Load = MessageBehind.Keep(value, out load);
    }

    internal static ForecastBasis Of(double meteredShare, int referenceYears, Message weather, Message load) =>
        new(meteredShare, referenceYears, weather.English, load.English)
        {
            WeatherMessage = weather,
            LoadMessage = load,
        };
}
