namespace PvTwin.Model.Twin.Facts;

public sealed record LoadProfileRecorded : ProfileEvent
{
    /// <summary>
    /// The quarter-hours of 365 days on the local clock, from 1 January. <c>annualConsumptionKwh</c> rescales them.
    /// </summary>
    public required IReadOnlyList<double> ConsumptionKwh { get; init; }

    /// <summary>True for a standard profile, whose sum is no household's consumption.</summary>
    public bool? IsShapeOnly { get; init; }

    public override ProfileEvent Stub() => this with { ConsumptionKwh = [] };
}
