using InfluxDB.Client;
using InfluxDB.Client.Writes;
using WritePrecision = InfluxDB.Client.Api.Domain.WritePrecision;

namespace PvTwin.InfluxCopy;

public enum InfluxKind
{
    InfluxDb2,

    /// <summary>Also before 1.8, which lacks the write route of version 2.</summary>
    InfluxDb1,
    VictoriaMetrics,
}

/// <summary>The operator's database for the copy.</summary>
/// <param name="Token">For InfluxDB 1, <c>user:password</c>.</param>
public sealed record InfluxTarget(Uri Url, InfluxKind Kind, string Bucket, string Organization, string? Token);

/// <summary>Writes and deletes a system's points in whichever kind of server holds the copy.</summary>
internal sealed class TargetClient : IDisposable
{
    public const string SystemTag = "system";
    private const int PointsPerWrite = 5000;

    private readonly InfluxTarget target;
    private readonly HttpClient forLibrary,
        plain;
    private readonly InfluxDBClient client;

    public TargetClient(InfluxTarget target)
    {
        (this.target, forLibrary, plain) = (
            target,
            new HttpClient(new Dialect(target)),
            new HttpClient(new Dialect(target)) { Timeout = TimeSpan.FromSeconds(60) }
        );
        client = new InfluxDBClient(
            new InfluxDBClientOptions(target.Url.AbsoluteUri)
            {
                Org = target.Organization,
                Bucket = target.Bucket,
                HttpClient = forLibrary,
                Timeout = plain.Timeout,
            }
        );
    }

    /// <summary>VictoriaMetrics keeps both of two points with one time.</summary>
    public bool Overwrites => target.Kind != InfluxKind.VictoriaMetrics;

    /// <summary>The batching writer would swallow a failure.</summary>
    public async Task WriteAsync(IEnumerable<PointData> points, CancellationToken cancellation)
    {
        foreach (var batch in points.Select(point => point.ToLineProtocol()).Chunk(PointsPerWrite))
        {
            await client.GetWriteApiAsync().WriteRecordsAsync(batch, WritePrecision.S, cancellationToken: cancellation);
        }
    }

    public async Task DeleteAsync(Guid systemId, CancellationToken cancellation)
    {
        if (target.Kind == InfluxKind.InfluxDb2)
        {
            var (first, last) = (DateTime.UnixEpoch, DateTime.UnixEpoch.AddYears(200));
            await client
                .GetDeleteApi()
                .Delete(first, last, $"{SystemTag}=\"{systemId}\"", target.Bucket, target.Organization, cancellation);
            return;
        }

        var (route, fields) =
            target.Kind == InfluxKind.InfluxDb1
                ? (
                    "query",
                    new Dictionary<string, string>
                    {
                        ["db"] = target.Bucket,
                        ["q"] = $"DROP SERIES WHERE \"{SystemTag}\" = '{systemId}'",
                    }
                )
                : ("api/v1/admin/tsdb/delete_series", new() { ["match[]"] = $"{{{SystemTag}=\"{systemId}\"}}" });
        using var form = new FormUrlEncodedContent(fields);
        using var answer = (
            await plain.PostAsync(new Uri(target.Url, route), form, cancellation)
        ).EnsureSuccessStatusCode();
        if (
            await answer.Content.ReadAsStringAsync(cancellation) is var text
            && text.Contains("\"error\"", StringComparison.Ordinal)
        )
        {
            throw new HttpRequestException(text.Trim());
        }
    }

    public void Dispose()
    {
        client.Dispose();
        forLibrary.Dispose();
        plain.Dispose();
    }

    private sealed class Dialect(InfluxTarget target) : DelegatingHandler(new SocketsHttpHandler { UseProxy = false })
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            var isFirst = target.Kind == InfluxKind.InfluxDb1;
            if (isFirst && request.RequestUri!.AbsolutePath.EndsWith("/api/v2/write", StringComparison.Ordinal))
            {
                request.RequestUri = new Uri(target.Url, $"write?db={Uri.EscapeDataString(target.Bucket)}&precision=s");
            }

            request.Headers.Authorization =
                target.Token is not { } token ? null
                : isFirst ? new("Basic", Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(token)))
                : new("Token", token);
            return base.SendAsync(request, cancellationToken);
        }
    }
}
