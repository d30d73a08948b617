using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>Validates a <see cref="SizingRequest"/>. The limits are PvTwin's own choice.</summary>
internal static class SizingRequestCheck
{
    public const int MaxKwp = 250;
    public const int MaxStartDates = 60;
    public const int MaxPrices = 100;

    /// <summary>The smallest size of an array in kWp, and of a battery in kWh.</summary>
    private const double MinSize = 0.1;

    /// <summary>The largest size for which a price may be given, in kWp or kWh.</summary>
    private const double MaxPricedSize = 500;

    private const double WpPerKwp = 1000;
    private const double MaxWp = MaxKwp * WpPerKwp;
    private const double MinModuleWp = 100;
    private const double MaxModuleWp = 1000;
    private const double MaxModules = MaxWp / MinModuleWp;
    private const double MaxBatteryKwh = 500;
    private const double MaxPriceEur = 2_000_000;
    private const double MaxOperatingCostEurPerKwp = 300;
    private const double MaxGrantEurPerKwp = 5000;
    private const double MaxInterestRate = 0.3;
    private const double MaxLoanYears = 40;

    /// <exception cref="InvalidInputException">A value is past its limit.</exception>
    public static void Check(SizingRequest request)
    {
        Require.That(request.PeakKwp is null || request.Modules is null, "modules", SizingMessages.ModulesAndKwp());
        CheckModules(request.Modules);
        CheckCounts(request);
        CheckPvSizes(request.PeakKwp ?? []);
        CheckBatterySizes(request.BatteryUsableKwh ?? []);
        CheckPrices(request.PvPricePoints(), "pvPrices");
        CheckPrices(request.BatteryPricePoints(), "batteryPrices");
        CheckAmountsPerKwp(request);
        CheckLoan(request.Loan);
    }

    private static void CheckModules(ModuleRange? modules)
    {
        if (modules is null)
        {
            return;
        }

        Require.Between(modules.PeakWp, MinModuleWp, MaxModuleWp, "modules.peakWp", SizingMessages.ModuleWp());
        Require.Between((double)modules.From, 1, MaxModules, "modules.from", SizingMessages.ModuleCount());

        var maxModuleCount = Math.Floor(MaxWp / modules.PeakWp);
        Require.Between(
            (double)modules.To,
            modules.From,
            maxModuleCount,
            "modules.to",
            SizingMessages.HighestModuleCount()
        );
    }

    private static void CheckCounts(SizingRequest request)
    {
        var moduleCounts = request.Modules?.To - request.Modules?.From + 1;
        var pvSizes = request.PeakKwp?.Count ?? moduleCounts ?? 1;
        var batterySizes = request.BatteryUsableKwh?.Count ?? 1;
        var starts = request.StartDates?.Count ?? 1;

        // As an int, the product of three long lists could overflow.
        var candidates = (double)pvSizes * batterySizes * starts;

        Require.That(candidates > 0, "peakKwp", SizingMessages.EmptyList());
        Require.That(
            candidates <= SizingRequest.MaxCandidates,
            "peakKwp",
            SizingMessages.TooManyCandidates(candidates)
        );
        Require.That(starts <= MaxStartDates, "startDates", SizingMessages.TooManyStartDates());
    }

    private static void CheckPvSizes(IReadOnlyList<double> sizesKwp)
    {
        foreach (var (index, kwp) in sizesKwp.Index())
        {
            Require.Between(kwp, MinSize, MaxKwp, $"peakKwp[{index}]", UnitMessages.Kwp());
        }
    }

    private static void CheckBatterySizes(IReadOnlyList<double> sizesKwh)
    {
        foreach (var (index, kwh) in sizesKwh.Index())
        {
            if (kwh != 0)
            {
                Require.Between(kwh, MinSize, MaxBatteryKwh, $"batteryUsableKwh[{index}]", SizingMessages.KwhOrNone());
            }
        }
    }

    private static void CheckPrices(List<PricePoint>? prices, string field)
    {
        if (prices is null)
        {
            return;
        }

        var hasDistinctSizes = prices.DistinctBy(price => price.Size).Count() == prices.Count;
        Require.That(prices.Count is >= 1 and <= MaxPrices && hasDistinctSizes, field, SizingMessages.PriceList());

        foreach (var (index, price) in prices.Index())
        {
            Require.Between(price.Size, MinSize, MaxPricedSize, $"{field}[{index}]", SizingMessages.PricedSize());
            Require.Between(price.GrossEur, 0, MaxPriceEur, $"{field}[{index}].grossEur", UnitMessages.GrossEuros());
        }
    }

    private static void CheckAmountsPerKwp(SizingRequest request)
    {
        Require.Between(
            request.OperatingCostEurPerKwp,
            0,
            MaxOperatingCostEurPerKwp,
            "operatingCostEurPerKwp",
            SizingMessages.EurosPerKwpAndYear()
        );
        Require.Between(request.GrantEurPerKwp, 0, MaxGrantEurPerKwp, "grantEurPerKwp", SizingMessages.EurosPerKwp());
    }

    private static void CheckLoan(LoanTerms? loan)
    {
        if (loan is null)
        {
            return;
        }

        Require.Between(loan.Share, 0, 1, "loan.share", UnitMessages.Fraction(example: 0.75, percent: 75));
        Require.Between(
            loan.InterestRate,
            0,
            MaxInterestRate,
            "loan.interestRate",
            UnitMessages.Fraction(example: 0.04, percent: 4)
        );
        Require.Between((double)loan.Years, 1, MaxLoanYears, "loan.years", UnitMessages.LoanTerm());
    }
}
