namespace PvTwin.Model.Twin.Facts;

/// <summary>What another account may do with a system.</summary>
public enum AccessLevel
{
    Read,

    /// <summary>Read, and add to the stream.</summary>
    Manage,

    /// <summary>Count it in statistics, without seeing it.</summary>
    Research,
}
