using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

/// <summary>A made-up system: what its owner tells PvTwin, and what only its meters know.</summary>
/// <param name="Town">Whose weather it has.</param>
internal sealed record SampleSystem(SystemSpec Spec, SampleTown Town)
{
    public IReadOnlyList<OwnerEvent> Events { get; init; } = [];

    /// <summary>Whether it is the demo's owner's. The installer holds the others itself, as before a hand-over.</summary>
    public bool IsOwners { get; init; }

    /// <summary>Hourly readings load in a fraction of the time of quarter-hours.</summary>
    public bool IsHourly { get; init; }

    /// <summary>Whole years of readings before the current month.</summary>
    public int MeteredYears { get; init; } = 2;

    /// <summary>The share of its first capacity that the battery really loses in a year.</summary>
    public double FadePerYear { get; init; } = 0.02;

    /// <summary>From this day on, a third of the battery is dead.</summary>
    public DateOnly? ModuleFailsOn { get; init; }

    /// <summary>From this day on, two of three strings are dead.</summary>
    public DateOnly? StringsFailOn { get; init; }

    /// <summary>From this day on, there are no readings.</summary>
    public DateOnly? SilentFrom { get; init; }
}
