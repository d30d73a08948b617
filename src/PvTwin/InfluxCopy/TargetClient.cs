using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using InfluxDB.Client;
using InfluxDB.Client.Writes;
using WritePrecision = InfluxDB.Client.Api.Domain.WritePrecision;

namespace PvTwin.InfluxCopy;

/// <summary>Writes and deletes a system's points in whichever kind of server holds the copy.</summary>
internal sealed class TargetClient : IDisposable
{
    /// <summary>The tag that holds the system's id on every point.</summary>
    public const string SystemTag = "system";

    private const int PointsPerWrite = 5000;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(60);

    /// <summary>InfluxDB 2 deletes only within a period, so it is given one that holds every point.</summary>
    private static readonly DateTime EndOfTime = DateTime.UnixEpoch.AddYears(200);

    private readonly InfluxTarget target;
    private readonly HttpClient http;

    /// <summary>The library changes the client that it is given, so it has one of its own.</summary>
    private readonly HttpClient libraryHttp;
    private readonly InfluxDBClient library;

    public TargetClient(InfluxTarget target)
    {
        this.target = target;
        http = new HttpClient(new Dialect(target)) { Timeout = Timeout };
        libraryHttp = new HttpClient(new Dialect(target));
        library = new InfluxDBClient(
            new InfluxDBClientOptions(target.Url.AbsoluteUri)
            {
                Org = target.Organization,
                Bucket = target.Bucket,
                HttpClient = libraryHttp,
                Timeout = Timeout,
            }
        );
    }

    /// <summary>Whether a point replaces an earlier one of the same time. VictoriaMetrics keeps both.</summary>
    public bool Overwrites => target.Kind != InfluxKind.VictoriaMetrics;

    public async Task WriteAsync(IEnumerable<PointData> points, CancellationToken cancellation)
    {
        // The library's own batching writer would swallow a failure.
        var writer = library.GetWriteApiAsync();
        var lines = points.Select(point => point.ToLineProtocol());
        foreach (var batch in lines.Chunk(PointsPerWrite))
        {
            await writer.WriteRecordsAsync(batch, WritePrecision.S, cancellationToken: cancellation);
        }
    }

    public Task DeleteAsync(Guid systemId, CancellationToken cancellation) =>
        target.Kind switch
        {
            InfluxKind.InfluxDb2 => DeleteFromInfluxDb2Async(systemId, cancellation),
            InfluxKind.InfluxDb1 => DeleteFromInfluxDb1Async(systemId, cancellation),
            _ => DeleteFromVictoriaMetricsAsync(systemId, cancellation),
        };

    public void Dispose()
    {
        library.Dispose();
        libraryHttp.Dispose();
        http.Dispose();
    }

    /// <summary>InfluxDB 1 reports a failed statement in the JSON body of a successful answer.</summary>
    private static bool ReportsError(string answer)
    {
        try
        {
            var outcome = JsonSerializer.Deserialize<QueryOutcome>(answer, JsonSerializerOptions.Web);
            return outcome is { HasError: true };
        }
        catch (JsonException)
        {
            // A body of another form, such as an empty one, leaves the successful status as the only answer.
            return false;
        }
    }

    private Task DeleteFromInfluxDb2Async(Guid systemId, CancellationToken cancellation)
    {
        var predicate = $"{SystemTag}=\"{systemId}\"";
        return library
            .GetDeleteApi()
            .Delete(DateTime.UnixEpoch, EndOfTime, predicate, target.Bucket, target.Organization, cancellation);
    }

    private async Task DeleteFromInfluxDb1Async(Guid systemId, CancellationToken cancellation)
    {
        var statement = $"DROP SERIES WHERE \"{SystemTag}\" = '{systemId}'";
        var answer = await PostFormAsync("query", new() { ["db"] = target.Bucket, ["q"] = statement }, cancellation);
        if (ReportsError(answer))
        {
            throw new HttpRequestException(answer.Trim());
        }
    }

    private async Task DeleteFromVictoriaMetricsAsync(Guid systemId, CancellationToken cancellation)
    {
        var selector = $"{{{SystemTag}=\"{systemId}\"}}";
        await PostFormAsync("api/v1/admin/tsdb/delete_series", new() { ["match[]"] = selector }, cancellation);
    }

    /// <returns>The body of the answer.</returns>
    private async Task<string> PostFormAsync(
        string route,
        Dictionary<string, string> fields,
        CancellationToken cancellation
    )
    {
        using var form = new FormUrlEncodedContent(fields);
        using var answer = await http.PostAsync(new Uri(target.Url, route), form, cancellation);
        answer.EnsureSuccessStatusCode();

        return await answer.Content.ReadAsStringAsync(cancellation);
    }

    /// <summary>The outcome of a query to InfluxDB 1, or of one of its statements.</summary>
    /// <param name="Results">The outcome of each statement of a query.</param>
    private sealed record QueryOutcome(string? Error, List<QueryOutcome>? Results)
    {
        public bool HasError => Error is not null || (Results ?? []).Exists(statement => statement.HasError);
    }

    /// <summary>Gives each request the route and the credentials that the kind of server expects.</summary>
    private sealed class Dialect(InfluxTarget target) : DelegatingHandler(new SocketsHttpHandler { UseProxy = false })
    {
        private bool IsVersion1 => target.Kind == InfluxKind.InfluxDb1;

        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            if (IsVersion1 && request.RequestUri!.AbsolutePath.EndsWith("/api/v2/write", StringComparison.Ordinal))
            {
                request.RequestUri = new Uri(target.Url, $"write?db={Uri.EscapeDataString(target.Bucket)}&precision=s");
            }

            request.Headers.Authorization = target.Token is null ? null : AuthorizationWith(target.Token);
            return base.SendAsync(request, cancellationToken);
        }

        private AuthenticationHeaderValue AuthorizationWith(string token) =>
            IsVersion1
                ? new AuthenticationHeaderValue("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(token)))
                : new AuthenticationHeaderValue("Token", token);
    }
}
