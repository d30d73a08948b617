namespace PvTwin.Alerts;

/// <summary>How often alerts are gathered into one mail.</summary>
public enum Digest
{
    /// <summary>Each alert is a mail of its own, at once.</summary>
    Off,
    Daily,

    /// <summary>On Mondays.</summary>
    Weekly,
}
