namespace PvTwin.Model.Twin.Outlooks;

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
