namespace PvTwin.Model.Research;

/// <summary>One coefficient of the linear model of a share, with the analysis of variance of the term that it belongs to.</summary>
/// <param name="Level">For <c>buildingType</c>, the type that is set against <c>referenceLevel</c>; otherwise null.</param>
/// <param name="Estimate">The change of the share for one unit of the term, all others held.</param>
/// <param name="Low95">With <c>high95</c>, the 95 % confidence interval.</param>
/// <param name="AloneRSquared">The share of the variance that the term explains on its own. Null for the intercept, like the fields after it.</param>
/// <param name="AddedF">The F ratio for adding the term to all the others.</param>
public sealed record DriverRow(
    Measure Measure,
    double ModelRSquared,
    string Term,
    string? Level,
    string? ReferenceLevel,
    double Estimate,
    double StandardError,
    double Low95,
    double High95,
    double PValue,
    double? AloneRSquared = null,
    double? AloneF = null,
    double? AlonePValue = null,
    double? AddedF = null,
    double? AddedPValue = null
);

/// <summary>
/// What drives self-consumption, after Eq. 14 of Hirschburger and Weidlich 2020: building type, yearly load, and its summer and
/// daytime shares. The paper simulates every size for every building; real systems have one size each, so the sizes are terms too.
/// </summary>
public static class DriverAnalysis
{
    /// <returns>No rows unless there are ten more systems with interval readings than coefficients.</returns>
    public static IEnumerable<DriverRow> Of(Cohort cohort)
    {
        if (cohort.Systems(isFine: true) is not { } systems)
        {
            return [];
        }

        var columns = Informative([.. Measured(systems), .. BuildingTypes(cohort, systems)]);
        return systems.Count < 1 + columns.Count + RuleOfTen.MinSystems || columns.Count == 0
            ? []
            :
            [
                .. Rows(
                    Measure.SelfConsumptionShare,
                    [.. systems.Select(system => system.SelfConsumptionShare)],
                    columns
                ),
                .. Rows(Measure.SelfSufficiency, [.. systems.Select(system => system.SelfSufficiency)], columns),
            ];
    }

    private static IEnumerable<Column> Measured(IReadOnlyList<SystemYear> systems)
    {
        Column Of(string term, Func<SystemYear, double> value) => new(term, [.. systems.Select(value)]);
        return
        [
            Of("lnPvKwpPerMwh", system => Math.Log(system.PvKwpPerMwh)),
            Of("batteryKwhPerMwh", system => system.BatteryKwhPerMwh),
            Of("loadMwh", system => system.LoadMwh),
            Of("summerShare", system => system.Intervals!.SummerShare),
            Of("daytimeShare", system => system.Intervals!.DaytimeShare),
        ];
    }

    /// <summary>Only groups that the tables publish, against the largest of them.</summary>
    private static IEnumerable<Column> BuildingTypes(Cohort cohort, IReadOnlyList<SystemYear> systems)
    {
        var types = cohort
            .Groups(isFine: true, null)
            .Where(group => group is { Dimension: Dimension.BuildingType, Systems: not null })
            .OrderByDescending(group => group.Systems!.Count)
            .ToList();
        return from type in types.Skip(1)
            let members = type.Systems!.ToHashSet(ReferenceEqualityComparer.Instance)
            select new Column(
                "buildingType",
                [.. systems.Select(system => members.Contains(system) ? 1.0 : 0)],
                type.Name,
                types[0].Name
            );
    }

    /// <summary>Leaves out a column that repeats the others, or in which only a few systems differ from the rest: it would describe those few.</summary>
    private static List<Column> Informative(List<Column> offered)
    {
        List<Column> kept = [];
        foreach (var column in offered)
        {
            var unusual =
                column.Values.Length - column.Values.CountBy(value => Math.Round(value, 4)).Max(same => same.Value);
            if (
                unusual >= RuleOfTen.MinSystems
                && kept.Count + 2 < column.Values.Length
                && LinearModel.AddsInformation([.. kept.Select(earlier => earlier.Values), column.Values])
            )
            {
                kept.Add(column);
            }
        }

        return kept;
    }

    private static IEnumerable<DriverRow> Rows(Measure measure, double[] response, List<Column> columns)
    {
        LinearModel With(Func<Column, bool> isIn) => new(response, columns.Where(isIn).Select(column => column.Values));
        var (full, bare) = (With(_ => true), With(_ => false));

        // A share that is the same for all, or fitted exactly, leaves nothing to test.
        if (full.ResidualSquares < 1e-12)
        {
            yield break;
        }

        var coefficients = full.Coefficients();
        DriverRow Row(string term, Coefficient fitted) =>
            new(
                measure,
                RuleOfTen.Round(full.RSquared, 2),
                term,
                null,
                null,
                Short(fitted.Estimate),
                Short(fitted.StandardError),
                Short(fitted.Low),
                Short(fitted.High),
                RuleOfTen.Round(fitted.PValue, 3)
            );
        yield return Row("intercept", coefficients[0]);
        foreach (var (at, column) in columns.Index())
        {
            var alone = With(other => other.Term == column.Term);
            var (onItsOwn, added) = (alone.Against(bare), full.Against(With(other => other.Term != column.Term)));
            yield return Row(column.Term, coefficients[at + 1]) with
            {
                Level = column.Level,
                ReferenceLevel = column.ReferenceLevel,
                AloneRSquared = RuleOfTen.Round(alone.RSquared, 2),
                AloneF = Short(onItsOwn.F),
                AlonePValue = RuleOfTen.Round(onItsOwn.PValue, 3),
                AddedF = Short(added.F),
                AddedPValue = RuleOfTen.Round(added.PValue, 3),
            };
        }
    }

    /// <summary>Three significant digits.</summary>
    private static double Short(double value) =>
        value == 0 ? 0 : RuleOfTen.Round(value, Math.Clamp(2 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 15));

    private sealed record Column(string Term, double[] Values, string? Level = null, string? ReferenceLevel = null);
}
