namespace PvTwin.Model.Germany;

public enum FeedInMode
{
    /// <summary>The house uses what it can, and the rest is sold.</summary>
    Surplus,

    /// <summary>Everything is sold, and everything that the house uses is bought.</summary>
    Full,
}
