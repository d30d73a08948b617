namespace PvTwin.Model.Twin.Facts;

/// <summary>What may be given for the consumption.</summary>
internal static class LoadRanges
{
    public static readonly ValidRange HouseholdKwhPerYear = new(
        Min: 0,
        Max: 1_000_000,
        UnitMessages.KwhPerYear(example: 4500)
    );

    /// <summary>The yearly consumption of a heat pump or a car.</summary>
    public static readonly ValidRange ConsumerKwhPerYear = new(
        Min: 0,
        Max: 100_000,
        UnitMessages.KwhPerYear(example: 3000)
    );

    public static void Check(LoadSpec load)
    {
        ConsumerKwhPerYear.Check(load.HeatPumpKwhPerYear, "load.heatPumpKwhPerYear");
        ConsumerKwhPerYear.Check(load.CarKwhPerYear, "load.carKwhPerYear");
    }
}
