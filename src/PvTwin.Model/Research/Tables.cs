namespace PvTwin.Model.Research;

/// <summary>A group's mean power in one local hour of a season's day, per MWh of yearly load, to the nearest 5 W.</summary>
public sealed record ProfileRow(Season Season, int Hour, double GridImportWPerMwh, double GridExportWPerMwh);

/// <summary>The standard tables of research, with one observation to a row.</summary>
public static class Tables
{
    private static readonly (Measure Measure, Func<YearShares, double> Of)[] Shares =
    [
        (Measure.SelfConsumptionShare, year => year.SelfConsumptionShare),
        (Measure.SelfSufficiency, year => year.SelfSufficiency),
    ];

    private static readonly (Measure Measure, Func<IntervalFigures, double> Of)[] FeedInShares =
    [
        (Measure.PeakFeedInShare, figures => figures.PeakFeedInShare),
        (Measure.CutShareAt70, figures => figures.CutShares[0]),
        (Measure.CutShareAt60, figures => figures.CutShares[1]),
        (Measure.CutShareAt50, figures => figures.CutShares[2]),
    ];

    private static readonly (Measure Measure, Func<SystemChange, double> Of)[] Differences =
    [
        (Measure.SelfConsumptionShare, change => change.SelfConsumptionShare),
        (Measure.SelfSufficiency, change => change.SelfSufficiency),
        (Measure.ConsumptionGrowth, change => change.Consumption),
    ];

    public static IEnumerable<GroupRow> SelfConsumption(Cohort cohort, Bin? filter) =>
        from part in cohort.Groups(isFine: false, filter)
        from share in Shares
        select GroupRow.Of(part.Dimension, part.Name, share.Measure, part.Systems?.Select(share.Of)) with
        {
            Size = part.Size,
        };

    /// <summary>Each year that has ten systems, with the same figures as its own table's <c>all</c>.</summary>
    public static IEnumerable<GroupRow> ByYear(IEnumerable<YearShares> years) =>
        from year in years.GroupBy(system => system.Year).OrderBy(year => year.Key)
        let systems = RuleOfTen.Countable(year)
        where systems.Count >= RuleOfTen.MinSystems
        from share in Shares
        select GroupRow.Of(Dimension.Year, $"{year.Key}", share.Measure, systems.Select(share.Of));

    public static IEnumerable<GroupRow> FeedIn(Cohort cohort) =>
        from part in cohort.Groups(isFine: true, null)
        from share in FeedInShares
        select GroupRow.Of(
            part.Dimension,
            part.Name,
            share.Measure,
            part.Systems?.Select(system => share.Of(system.Intervals!))
        );

    /// <returns>No rows if the group is suppressed.</returns>
    public static IEnumerable<ProfileRow> Profiles(Cohort cohort, Bin? filter)
    {
        var systems = cohort.Systems(isFine: true, filter) ?? [];
        double Mean(Func<IntervalFigures, int> watts) =>
            5 * RuleOfTen.Round(systems.Average(system => watts(system.Intervals!)) / 5, 0);
        return Enumerable
            .Range(0, systems.Count == 0 ? 0 : IntervalFigures.SeasonHours)
            .Select(at => new ProfileRow(
                (Season)(at / 24),
                at % 24,
                Mean(figures => figures.ImportWPerMwh[at]),
                Mean(figures => figures.ExportWPerMwh[at])
            ));
    }

    /// <summary>No means are given: they add up, and could be set against those of two calendar years.</summary>
    public static IEnumerable<GroupRow> Changes(IReadOnlyList<SystemChange> changes) =>
        from kind in Enum.GetValues<ChangeKind>()
        from difference in Differences
        let values = changes.Where(change => change.Kind == kind).Select(difference.Of)
        select GroupRow.Of(Dimension.Change, kind.InApi(), difference.Measure, values) with
        {
            Mean = null,
        };
}
