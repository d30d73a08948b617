namespace PvTwin.Model.Research;

/// <summary>
/// A group's mean power in one local hour of a season's day, per MWh of yearly load, to the nearest 5 W.
/// </summary>
public sealed record ProfileRow(Season Season, int Hour, double GridImportWPerMwh, double GridExportWPerMwh);

/// <summary>The standard tables of research, with one observation to a row.</summary>
public static class Tables
{
    private const double ProfileStepW = 5;

    private static readonly MeasureOf<YearShares>[] Shares =
    [
        new(Measure.SelfConsumptionShare, year => year.SelfConsumptionShare),
        new(Measure.SelfSufficiency, year => year.SelfSufficiency),
    ];

    /// <summary>The cut shares are in the order of <see cref="IntervalFigures.Caps"/>.</summary>
    private static readonly MeasureOf<SystemYear>[] FeedInShares =
    [
        new(Measure.PeakFeedInShare, year => year.Intervals!.PeakFeedInShare),
        new(Measure.CutShareAt70, year => year.Intervals!.CutShares[0]),
        new(Measure.CutShareAt60, year => year.Intervals!.CutShares[1]),
        new(Measure.CutShareAt50, year => year.Intervals!.CutShares[2]),
    ];

    private static readonly MeasureOf<SystemChange>[] Differences =
    [
        new(Measure.SelfConsumptionShare, change => change.SelfConsumptionShare),
        new(Measure.SelfSufficiency, change => change.SelfSufficiency),
        new(Measure.ConsumptionGrowth, change => change.Consumption),
    ];

    public static IEnumerable<GroupRow> SelfConsumption(Cohort cohort, Bin? filter) =>
        from part in cohort.Groups(isFine: false, filter)
        from share in Shares
        select RowOf(part, share.Measure, share.ValueOf);

    /// <summary>Each year that has ten systems, with the same figures as its own table's <c>all</c>.</summary>
    public static IEnumerable<GroupRow> ByYear(IEnumerable<YearShares> years)
    {
        foreach (var year in years.GroupBy(system => system.Year).OrderBy(year => year.Key))
        {
            var systems = RuleOfTen.Countable(year);
            if (systems.Count < RuleOfTen.MinSystems)
            {
                continue;
            }

            foreach (var share in Shares)
            {
                yield return GroupRow.Of(Dimension.Year, $"{year.Key}", share.Measure, systems.Select(share.ValueOf));
            }
        }
    }

    public static IEnumerable<GroupRow> FeedIn(Cohort cohort) =>
        from part in cohort.Groups(isFine: true, filter: null)
        from share in FeedInShares
        select RowOf(part, share.Measure, share.ValueOf);

    /// <returns>No rows if the group is suppressed.</returns>
    public static IEnumerable<ProfileRow> Profiles(Cohort cohort, Bin? filter)
    {
        if (cohort.Systems(isFine: true, filter) is not { } systems)
        {
            return [];
        }

        var figures = systems.Select(system => system.Intervals!).ToList();
        return from season in Enum.GetValues<Season>()
            from hour in Enumerable.Range(0, UnitFactors.HoursPerDay)
            select ProfileRowOf(figures, season, hour);
    }

    /// <summary>
    /// The changes from the year before an event to the year after. No means are given: they add up, and could be set
    /// against those of two calendar years.
    /// </summary>
    public static IEnumerable<GroupRow> Changes(IReadOnlyList<SystemChange> changes)
    {
        foreach (var kind in Enum.GetValues<ChangeKind>())
        {
            var ofKind = changes.Where(change => change.Kind == kind).ToList();
            foreach (var difference in Differences)
            {
                var values = ofKind.Select(difference.ValueOf);
                var row = GroupRow.Of(Dimension.Change, kind.InApi(), difference.Measure, values);
                yield return row with
                {
                    Mean = null,
                };
            }
        }
    }

    private static GroupRow RowOf(Group group, Measure measure, Func<SystemYear, double> valueOf)
    {
        var row = GroupRow.Of(group.Dimension, group.Name, measure, group.Systems?.Select(valueOf));
        return row with { Size = group.Size };
    }

    private static ProfileRow ProfileRowOf(List<IntervalFigures> systems, Season season, int hour)
    {
        var index = IntervalFigures.ProfileIndex(season, hour);
        var importW = systems.Average(system => system.ImportWPerMwh[index]);
        var exportW = systems.Average(system => system.ExportWPerMwh[index]);
        return new ProfileRow(season, hour, ToProfileStep(importW), ToProfileStep(exportW));
    }

    private static double ToProfileStep(double watts) =>
        ProfileStepW * RuleOfTen.Round(watts / ProfileStepW, digits: 0);
}
