using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

/// <summary>A made-up system: what its owner tells PvTwin, and what only its readings show.</summary>
/// <param name="Town">The town whose weather it has.</param>
internal sealed record SampleSystem(SystemSpec Spec, SampleTown Town)
{
    public IReadOnlyList<OwnerEvent> Events { get; init; } = [];

    /// <summary>Whether the demo's owner holds it. The installer holds the others, as before a hand-over.</summary>
    public bool BelongsToOwner { get; init; }

    /// <summary>Whether its logger sends hours, which load in a fraction of the time of quarter-hours.</summary>
    public bool IsHourly { get; init; }

    /// <summary>Whole years of readings before the current month.</summary>
    public int MeteredYears { get; init; } = 2;

    /// <summary>The share of its first capacity that the battery really loses in a year.</summary>
    public double FadePerYear { get; init; } = 0.02;

    /// <summary>From this day on, one of the battery's three modules is dead.</summary>
    public DateOnly? ModuleFailsOn { get; init; }

    /// <summary>From this day on, two of the three PV strings are dead.</summary>
    public DateOnly? StringsFailOn { get; init; }

    /// <summary>From this day on, there are no readings.</summary>
    public DateOnly? SilentFrom { get; init; }
}
