using PvTwin.Model.Loads;

namespace PvTwin.Model.Twin.Facts;

/// <summary>The consumption that is assumed where the meters do not tell.</summary>
public sealed record LoadSpec
{
    public LoadProfile? Profile { get; init; }

    /// <summary>Left out, <c>july</c>, or <c>none</c> for the profile <c>household</c>.</summary>
    public Holiday? Holiday { get; init; }

    public Devices? Devices { get; init; }

    public double? HeatPumpKwhPerYear { get; init; }

    public double? CarKwhPerYear { get; init; }

    /// <summary>Another seed draws another year of the same kind.</summary>
    public int? Seed { get; init; }
}
