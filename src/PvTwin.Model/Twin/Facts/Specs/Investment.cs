namespace PvTwin.Model.Twin.Facts;

public sealed record Investment
{
    public required decimal PvGrossEur { get; init; }

    public decimal? BatteryGrossEur { get; init; }
}
