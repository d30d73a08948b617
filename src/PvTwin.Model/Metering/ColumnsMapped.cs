namespace PvTwin.Model.Metering;

/// <summary>What the owner said that some columns mean. It holds for the system's later imports.</summary>
public sealed record ColumnsMapped : SystemEvent
{
    /// <summary>The meaning by header.</summary>
    public required IReadOnlyDictionary<string, string> Columns { get; init; }
}
