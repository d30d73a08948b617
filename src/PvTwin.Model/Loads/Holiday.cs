namespace PvTwin.Model.Loads;

public enum Holiday
{
    /// <summary>20 days.</summary>
    July,

    /// <summary>16 days.</summary>
    December,
    None,
}
