using PvTwin.Model.Fleet;
using PvTwin.Outlooks;

namespace PvTwin.Fleet;

/// <summary>What the fleet's lists need of a system's latest outlook. It says nothing of who may see it; the system's record does.</summary>
/// <param name="Id">The system's.</param>
public sealed record FleetEntry(Guid Id, long StreamVersion, FleetSummary Summary, IReadOnlyList<Deadline> Deadlines)
{
    /// <summary>For sorting.</summary>
    public int Urgency => (int)Summary.Attention;

    /// <summary>For searching.</summary>
    public string? SearchModel => Summary.Battery?.Model?.ToLowerInvariant();

    internal OutlookStamp Stamp => new(StreamVersion);
}

/// <param name="Id">The system's.</param>
public sealed record StoredYields(Guid Id, WeeklyYields Yields);
