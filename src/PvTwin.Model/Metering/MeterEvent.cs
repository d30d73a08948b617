namespace PvTwin.Model.Metering;

/// <summary>What one named meter recorded. Later data supersedes within a meter; different meters add up.</summary>
public abstract record MeterEvent : SystemEvent
{
    public const string DefaultMeter = "main";

    public required string Meter { get; init; }

    /// <summary>Shared by all events of one file import; null for a push.</summary>
    public Guid? ImportId { get; init; }
}
