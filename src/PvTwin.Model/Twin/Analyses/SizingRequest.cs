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
/// Systems to compare on one house. Each is the given system in another size: the same directions, tariffs and taxes. Prices are
/// read off straight lines through the points given; with one point, they are in proportion to it.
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

    /// <summary>On top of the system's <c>operatingCostEurPerYear</c>, which then counts as 0 if it is left out.</summary>
    public decimal? OperatingCostEurPerKwp { get; init; }

    public decimal? GrantEurPerKwp { get; init; }

    public LoanTerms? Loan { get; init; }

    public RankBy? RankBy { get; init; }

    internal void Check()
    {
        Require.That(PeakKwp is null || Modules is null, "modules", "cannot go with peakKwp. Give one.");
        Require.Between(Modules?.PeakWp, 100, 1000, "modules.peakWp", "watts peak, such as 440");
        Require.Between((double?)Modules?.From, 1, 2500, "modules.from", "a number of modules");
        Require.Between(
            (double?)Modules?.To,
            Modules?.From ?? 1,
            Math.Floor(250_000 / Modules?.PeakWp ?? 1),
            "modules.to",
            "a number of modules, up to 250 kWp"
        );
        var count =
            (double)(PeakKwp?.Count ?? (Modules?.To - Modules?.From + 1) ?? 1)
            * (BatteryUsableKwh?.Count ?? 1)
            * (StartDates?.Count ?? 1);
        Require.That(count > 0, "peakKwp", "or another list is empty. Give at least one value, or leave the list out.");
        Require.That(
            count <= MaxCandidates,
            "peakKwp",
            $"times batteries and dates makes {count} candidates; the limit is {MaxCandidates}. Narrow the grid."
        );
        Require.That(StartDates is not { Count: > 60 }, "startDates", "holds more than 60 dates, which is the limit.");
        Each(PeakKwp, "peakKwp", (kwp, field) => Require.Between(kwp, 0.1, 250, field, "kilowatts peak"));
        Each(BatteryUsableKwh, "batteryUsableKwh", (kwh, field) =>
            Require.Between(kwh, kwh == 0 ? 0 : 0.1, 500, field, "kWh, or 0 for none")
        );
        CheckPrices(PvPrices?.Select(price => (price.PeakKwp, price.GrossEur)).ToList(), "pvPrices");
        CheckPrices(BatteryPrices?.Select(price => (price.UsableKwh, price.GrossEur)).ToList(), "batteryPrices");
        Require.Between(OperatingCostEurPerKwp, 0, 300, "operatingCostEurPerKwp", "euros per kWp and year");
        Require.Between(GrantEurPerKwp, 0, 5000, "grantEurPerKwp", "euros per kWp");
        Require.Between(Loan?.Share, 0, 1, "loan.share", "a fraction, such as 0.75 for 75 %");
        Require.Between(Loan?.InterestRate, 0, 0.3, "loan.interestRate", "a fraction, such as 0.04 for 4 %");
        Require.Between((double?)Loan?.Years, 1, 40, "loan.years", "the term in years");
    }

    private static void CheckPrices(List<(double Size, decimal GrossEur)>? prices, string name)
    {
        Require.That(
            prices is null
                || (prices.Count is >= 1 and <= 100 && prices.DistinctBy(price => price.Size).Count() == prices.Count),
            name,
            "must hold 1 to 100 prices, each for another size."
        );
        Each(prices, name, (price, field) =>
        {
            Require.Between(price.Size, 0.1, 500, field, "a size in kWp or kWh");
            Require.Between(price.GrossEur, 0, 2_000_000, field + ".grossEur", "euros, VAT included");
        });
    }

    private static void Each<T>(IEnumerable<T>? values, string name, Action<T, string> check)
    {
        foreach (var (index, value) in (values ?? []).Index())
        {
            check(value, $"{name}[{index}]");
        }
    }
}
