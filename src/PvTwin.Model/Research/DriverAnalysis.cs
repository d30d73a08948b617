namespace PvTwin.Model.Research;

/// <summary>
/// What drives self-consumption, after Eq. 14 of Hirschburger and Weidlich 2020: building type, yearly load, and its
/// summer and daytime shares. The paper simulates every size for every building; real systems have one size each, so
/// the sizes are terms too.
/// </summary>
public static class DriverAnalysis
{
    /// <summary>
    /// With smaller residuals, a share is the same for all systems or is fitted exactly, which leaves nothing to test.
    /// </summary>
    private const double MinResidualSquares = 1e-12;

    private const int RSquaredDigits = 2;
    private const int PValueDigits = 3;
    private const int SignificantDigits = 3;

    /// <summary>The most that <see cref="Math.Round(double, int)"/> takes.</summary>
    private const int MaxDecimals = 15;

    /// <returns>No rows unless there are ten more systems with interval readings than coefficients.</returns>
    public static IEnumerable<DriverRow> Of(Cohort cohort)
    {
        if (cohort.Systems(isFine: true) is not { } systems)
        {
            return [];
        }

        var regressors = Regressors.Of(cohort, systems);
        var coefficientsWithIntercept = regressors.Count + 1;
        if (regressors.Count == 0 || systems.Count < coefficientsWithIntercept + RuleOfTen.MinSystems)
        {
            return [];
        }

        var selfConsumption = systems.Select(system => system.SelfConsumptionShare).ToArray();
        var selfSufficiency = systems.Select(system => system.SelfSufficiency).ToArray();
        return
        [
            .. Rows(Measure.SelfConsumptionShare, selfConsumption, regressors),
            .. Rows(Measure.SelfSufficiency, selfSufficiency, regressors),
        ];
    }

    private static IEnumerable<DriverRow> Rows(Measure measure, double[] response, List<Regressor> regressors)
    {
        var full = Fit(response, regressors);
        if (full.ResidualSquares < MinResidualSquares)
        {
            yield break;
        }

        var interceptOnly = Fit(response, []);
        var coefficients = full.Coefficients();
        yield return RowOf(measure, full, "intercept", coefficients[0]);

        foreach (var (regressor, coefficient) in regressors.Zip(coefficients.Skip(1)))
        {
            // The building type is one term with several regressors, which are tested together.
            var termAlone = Fit(response, regressors.Where(other => other.Term == regressor.Term));
            var withoutTerm = Fit(response, regressors.Where(other => other.Term != regressor.Term));
            var aloneTest = termAlone.Against(interceptOnly);
            var addedTest = full.Against(withoutTerm);

            yield return RowOf(measure, full, regressor.Term, coefficient) with
            {
                Level = regressor.Level,
                ReferenceLevel = regressor.ReferenceLevel,
                AloneRSquared = RuleOfTen.Round(termAlone.RSquared, RSquaredDigits),
                AloneF = ToSignificantDigits(aloneTest.F),
                AlonePValue = RuleOfTen.Round(aloneTest.PValue, PValueDigits),
                AddedF = ToSignificantDigits(addedTest.F),
                AddedPValue = RuleOfTen.Round(addedTest.PValue, PValueDigits),
            };
        }
    }

    private static LinearModel Fit(double[] response, IEnumerable<Regressor> regressors) =>
        new(response, regressors.Select(regressor => regressor.Values));

    private static DriverRow RowOf(Measure measure, LinearModel model, string term, Coefficient coefficient) =>
        new(
            measure,
            ModelRSquared: RuleOfTen.Round(model.RSquared, RSquaredDigits),
            term,
            Level: null,
            ReferenceLevel: null,
            Estimate: ToSignificantDigits(coefficient.Estimate),
            StandardError: ToSignificantDigits(coefficient.StandardError),
            Low95: ToSignificantDigits(coefficient.Low),
            High95: ToSignificantDigits(coefficient.High),
            PValue: RuleOfTen.Round(coefficient.PValue, PValueDigits)
        );

    private static double ToSignificantDigits(double value)
    {
        if (value == 0)
        {
            return 0;
        }

        var exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        var decimals = Math.Clamp(SignificantDigits - 1 - exponent, 0, MaxDecimals);
        return RuleOfTen.Round(value, decimals);
    }
}
