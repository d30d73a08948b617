namespace PvTwin.Model.Twin.Facts;

public sealed record Site
{
    // The rectangle around Germany.
    private const double SouthernEdgeDeg = 47.2;
    private const double NorthernEdgeDeg = 55.1;
    private const double WesternEdgeDeg = 5.8;
    private const double EasternEdgeDeg = 15.1;

    public required double Latitude { get; init; }

    public required double Longitude { get; init; }

    /// <summary>An IANA name; Europe/Berlin if left out.</summary>
    public string? TimeZone { get; init; }

    /// <summary>A rough test, which also passes nearby places across the border.</summary>
    internal bool IsInGermany() =>
        Latitude is >= SouthernEdgeDeg and <= NorthernEdgeDeg && Longitude is >= WesternEdgeDeg and <= EasternEdgeDeg;
}
