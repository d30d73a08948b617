namespace PvTwin.Model.Twin.Analyses;

public enum RankBy
{
    Npv,
    Irr,
    Payback,
}

/// <summary>Every whole number of modules in a range, both ends included.</summary>
public sealed record ModuleRange(double PeakWp, int From, int To);

public sealed record PvPrice(double PeakKwp, decimal GrossEur);

public sealed record BatteryPrice(double UsableKwh, decimal GrossEur);

/// <param name="Share">Of the gross purchase price.</param>
public sealed record LoanTerms(double Share, double InterestRate, int Years);

/// <summary>
/// Systems to compare on one house. Each is the given system in another size: the same directions, tariffs and
/// taxes. Prices are read off straight lines through the points given; with one point, they are in proportion to it.
/// </summary>
public sealed record SizingRequest
{
    public const int MaxCandidates = 2000;

    /// <summary>Left out, and without <c>modules</c>, the system's own size.</summary>
    public IReadOnlyList<double>? PeakKwp { get; init; }

    public ModuleRange? Modules { get; init; }

    /// <summary>0 is no battery. Left out, the system's own.</summary>
    public IReadOnlyList<double>? BatteryUsableKwh { get; init; }

    /// <summary>Left out, the day of commissioning.</summary>
    public IReadOnlyList<DateOnly>? StartDates { get; init; }

    /// <summary>Left out, the system's own price.</summary>
    public IReadOnlyList<PvPrice>? PvPrices { get; init; }

    /// <summary>Left out, the system's own price, or else the assumed price per kWh.</summary>
    public IReadOnlyList<BatteryPrice>? BatteryPrices { get; init; }

    /// <summary>
    /// On top of the system's <c>operatingCostEurPerYear</c>, which then counts as 0 if it is left out.
    /// </summary>
    public decimal? OperatingCostEurPerKwp { get; init; }

    public decimal? GrantEurPerKwp { get; init; }

    public LoanTerms? Loan { get; init; }

    public RankBy? RankBy { get; init; }

    internal List<PricePoint>? PvPricePoints() =>
        PvPrices?.Select(price => new PricePoint(price.PeakKwp, price.GrossEur)).ToList();

    internal List<PricePoint>? BatteryPricePoints() =>
        BatteryPrices?.Select(price => new PricePoint(price.UsableKwh, price.GrossEur)).ToList();
}
