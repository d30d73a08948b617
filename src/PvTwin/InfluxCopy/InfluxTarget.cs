namespace PvTwin.InfluxCopy;

/// <summary>The operator's database for the copy.</summary>
/// <param name="Token">For InfluxDB 1, <c>user:password</c>.</param>
public sealed record InfluxTarget(Uri Url, InfluxKind Kind, string Bucket, string Organization, string? Token);

public enum InfluxKind
{
    InfluxDb2,

    /// <summary>Any version 1, including those before 1.8, which lack the write route of version 2.</summary>
    InfluxDb1,
    VictoriaMetrics,
}
