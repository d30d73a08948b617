namespace PvTwin.Model.Research;

/// <summary>One column of the linear model, with a value for each system.</summary>
/// <param name="Level">For a dummy variable, the category for which it is 1.</param>
/// <param name="ReferenceLevel">For a dummy variable, the category that it is set against.</param>
internal sealed record Regressor(string Term, double[] Values, string? Level = null, string? ReferenceLevel = null);

/// <summary>Chooses the columns of a <see cref="DriverAnalysis"/>.</summary>
internal static class Regressors
{
    /// <summary>Values that agree to this many decimals count as the same.</summary>
    private const int SameValueDigits = 4;

    /// <param name="systems">The systems of the cohort that have interval readings.</param>
    public static List<Regressor> Of(Cohort cohort, IReadOnlyList<SystemYear> systems)
    {
        List<Regressor> kept = [];
        foreach (var regressor in Quantities(systems).Concat(BuildingTypes(cohort, systems)))
        {
            if (VariesAmongEnoughSystems(regressor) && CanBeAdded(regressor, kept))
            {
                kept.Add(regressor);
            }
        }

        return kept;
    }

    private static Regressor[] Quantities(IReadOnlyList<SystemYear> systems) =>
        [
            new("lnPvKwpPerMwh", [.. systems.Select(system => Math.Log(system.PvKwpPerMwh))]),
            new("batteryKwhPerMwh", [.. systems.Select(system => system.BatteryKwhPerMwh)]),
            new("loadMwh", [.. systems.Select(system => system.LoadMwh)]),
            new("summerShare", [.. systems.Select(system => system.Intervals!.SummerShare)]),
            new("daytimeShare", [.. systems.Select(system => system.Intervals!.DaytimeShare)]),
        ];

    /// <summary>A dummy variable for each type that the tables publish, against the largest of them.</summary>
    private static IEnumerable<Regressor> BuildingTypes(Cohort cohort, IReadOnlyList<SystemYear> systems)
    {
        var largestFirst = cohort
            .Groups(isFine: true, filter: null)
            .Where(group => group is { Dimension: Dimension.BuildingType, Systems: not null })
            .OrderByDescending(group => group.Systems!.Count)
            .ToList();

        foreach (var type in largestFirst.Skip(1))
        {
            var members = type.Systems!.ToHashSet(ReferenceEqualityComparer.Instance);
            var isOfType = systems.Select(system => members.Contains(system) ? 1.0 : 0);
            yield return new Regressor("buildingType", [.. isOfType], type.Name, ReferenceLevel: largestFirst[0].Name);
        }
    }

    /// <summary>If only a few systems differ from the rest, the coefficient would describe those few.</summary>
    private static bool VariesAmongEnoughSystems(Regressor regressor)
    {
        var counts = regressor.Values.CountBy(value => Math.Round(value, SameValueDigits));
        var withCommonestValue = counts.Max(count => count.Value);
        return regressor.Values.Length - withCommonestValue >= RuleOfTen.MinSystems;
    }

    /// <summary>A further regressor must leave a degree of freedom, and not be collinear with the others.</summary>
    private static bool CanBeAdded(Regressor regressor, List<Regressor> others)
    {
        List<double[]> columns = [.. others.Select(other => other.Values), regressor.Values];
        var coefficientsWithIntercept = columns.Count + 1;
        return coefficientsWithIntercept < regressor.Values.Length && LinearModel.AddsInformation(columns);
    }
}
