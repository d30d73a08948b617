using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Outlooks;

public enum HealthBasis
{
    Measured,
    Modelled,
}

public sealed record BatteryOutlook
{
    public required DateOnly InstalledOn { get; init; }

    public required string? Model { get; init; }

    public required double RegisteredUsableKwh { get; init; }

    /// <summary>The capacity on <c>asOf</c>.</summary>
    public required double UsableKwh { get; init; }

    public required double StateOfHealth { get; init; }

    public required Percentiles StateOfHealthRange { get; init; }

    public required HealthBasis Basis { get; init; }

    /// <summary>The share of the registered capacity lost in a year.</summary>
    public required double FadePerYear { get; init; }

    /// <summary>The energy delivered so far, metered or estimated, over the registered capacity.</summary>
    public required double Cycles { get; init; }

    public required FittedValue RoundTripEfficiency { get; init; }

    public required FittedValue StandbyW { get; init; }

    /// <summary>The reserve: the state of charge at which it stops delivering.</summary>
    public required FittedValue MinStateOfCharge { get; init; }

    /// <summary>
    /// Where the readings are too coarse to give a capacity: the forecast uses this share of the modelled one, with which a replay
    /// delivers what was metered. It says nothing of health. Otherwise null.
    /// </summary>
    public required double? EffectiveShare { get; init; }

    /// <summary>The day, past or coming, from which its health is at most 80 %; null if it stops first.</summary>
    public required DateOnly? EightyPercentOn { get; init; }

    /// <summary>From this day the forecast runs without the battery.</summary>
    public required DateOnly EndOfLifeOn { get; init; }

    /// <summary>Null unless one is registered.</summary>
    public required WarrantyOutlook? Warranty { get; init; }

    /// <summary>Changes of capacity too sudden to be fade.</summary>
    public required IReadOnlyList<CapacityStep> Steps { get; init; }

    /// <summary>Recorded tests and monthly estimates, in order of date.</summary>
    public required IReadOnlyList<CapacityMeasurement> Measurements { get; init; }

    /// <summary>Those of the batteries that this one replaced.</summary>
    public required IReadOnlyList<CapacityMeasurement> EarlierMeasurements { get; init; }

    /// <summary>Health from installation to the end of life, every half year and on either side of a step.</summary>
    public required IReadOnlyList<CurvePoint> Curve { get; init; }

    public required BatteryPurchase Replacement { get; init; }
}

/// <summary>A value that the forecast uses: measured if the readings tell, else as registered or by default.</summary>
public sealed record FittedValue(double Value, HealthBasis Basis);

/// <param name="On">The day of the test, or the middle one of the swings.</param>
/// <param name="StandardErrorKwh">Of this month's estimate, without the bias that all months may share. Null for a test, like the fields after it.</param>
/// <param name="From">The first of the month, or the day of installation.</param>
/// <param name="Swings">The deep discharges that it rests on.</param>
public sealed record CapacityMeasurement(
    DateOnly On,
    CapacitySource Source,
    double UsableKwh,
    double StateOfHealth,
    double? StandardErrorKwh,
    DateOnly? From,
    int? Swings
);

public sealed record CurvePoint(DateOnly On, Percentiles StateOfHealth);

/// <param name="YearlyEur">What it changes in a year's savings and pay; negative for a loss.</param>
public sealed record CapacityStep(DateOnly On, double BeforeKwh, double AfterKwh, double YearlyEur);

public enum WarrantyStatus
{
    /// <summary>Only the model speaks, and that is no ground for a claim.</summary>
    Unmeasured,

    Kept,

    /// <summary>The curve falls below the promise before the warranty ends.</summary>
    HeadingBelow,

    /// <summary>Even the P90 of today's health is below the promise.</summary>
    Below,

    Expired,
}

/// <param name="EndsOn">The first day that is not covered.</param>
/// <param name="BelowOn">The day from which the curve is below the promise; null if not before the end.</param>
/// <param name="ShortfallEur">The capacity that is missing at the end, at the price of a new battery.</param>
public sealed record WarrantyOutlook(
    DateOnly EndsOn,
    double PromisedHealth,
    WarrantyStatus Status,
    double StateOfHealthAtEnd,
    DateOnly? BelowOn,
    double ShortfallEur
);

/// <summary>When a new battery pays. The dates are null if it never does.</summary>
/// <param name="BreakEvenOn">The first month in which buying it gains anything.</param>
/// <param name="BestOn">The month with the largest gain.</param>
/// <param name="BestGainEur">That gain, discounted to <c>asOf</c>.</param>
/// <param name="BreakEvenPriceEurPerKwh">The price per usable kWh at which buying it today gains zero.</param>
/// <param name="BestUsableKwh">The size with the largest gain; null if none pays.</param>
/// <param name="Sizes">The best month for each size that was compared, at the same power and price per kWh.</param>
/// <param name="AtTariffEnd">Null unless a feed-in tariff ends from now to a year before the horizon.</param>
public sealed record BatteryPurchase(
    double UsableKwh,
    DateOnly? BreakEvenOn,
    DateOnly? BestOn,
    double BestGainEur,
    double BreakEvenPriceEurPerKwh,
    double? BestUsableKwh,
    IReadOnlyList<SizeGain> Sizes,
    IReadOnlyList<MonthGain> GainByMonth,
    TariffEndValue? AtTariffEnd
);

/// <summary>What a new battery adds, over having none, in the year after the next feed-in tariff ends.</summary>
/// <param name="WithTariffEur">Had the tariff gone on.</param>
public sealed record TariffEndValue(DateOnly EndsOn, double WithTariffEur, double WithoutTariffEur);

public sealed record MonthGain(DateOnly On, double GainEur);

public sealed record SizeGain(double UsableKwh, DateOnly BestOn, double GainEur);
