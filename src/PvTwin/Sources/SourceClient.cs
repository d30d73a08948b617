using System.Globalization;
using System.Text.Json;
using InfluxDB.Client;
using InfluxDB.Client.Core.Exceptions;
using PvTwin.Core;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Sources;

/// <summary>Reads series from an owner's InfluxDB, through the guard on private addresses.</summary>
internal sealed class SourceClient : IDisposable
{
    private const int MaxAnswerBytes = 64 << 20;

    /// <summary>A counter's glitches and held values can be judged only with what came before.</summary>
    private static readonly TimeSpan LeadIn = TimeSpan.FromDays(1);

    private readonly SourceSpec spec;
    private readonly HttpClient http;

    public SourceClient(SourceSpec spec, string? credentials, OutboundHttp outbound) =>
        (this.spec, http) = (
            spec,
            new HttpClient(new Answers(credentials) { InnerHandler = outbound.NewHandler() })
            {
                Timeout = TimeSpan.FromSeconds(30),
            }
        );

    /// <exception cref="InvalidInputException">The server cannot be reached, or its answer is no series; in words for the owner.</exception>
    public async Task<SampledSeries> ReadAsync(
        SeriesSpec series,
        DateTimeOffset from,
        DateTimeOffset to,
        CancellationToken cancellation
    )
    {
        var isHeld = series.IsOnChange == true && !series.IsCounter;
        var how =
            isHeld ? Condensing.None
            : series.IsCounter || series.Channel == Channel.StateOfCharge ? Condensing.Last
            : Condensing.Mean;
        var points = await PointsAsync(series, how, from - LeadIn, to, cancellation);
        if (series.IsCounter && points.Count > 0)
        {
            // A window's last value is the counter at its end.
            var before = await PointsAsync(series, Condensing.Latest, Reading.Earliest, from - LeadIn, cancellation);
            points =
            [
                .. before.TakeLast(1).Concat(points).Select(point => (point.At - (point.At % 300) + 300, point.Value)),
            ];
        }

        var sign = series.Part == SignPart.Negative ? -1 : 1;
        return new SampledSeries(
            series.EntityId ?? $"{series.Measurement}:{series.Field}",
            series.Channel,
            series.Unit,
            EnergyValues.Counter,
            isHeld,
            series.Part is null ? points : points.ConvertAll(point => (point.At, Math.Max(0, sign * point.Value)))
        );
    }

    public void Dispose() => http.Dispose();

    private static InvalidInputException Failure(string reason) => InvalidInputException.ForWhole(reason);

    private async Task<List<(long At, double Value)>> PointsAsync(
        SeriesSpec series,
        Condensing how,
        DateTimeOffset from,
        DateTimeOffset to,
        CancellationToken cancellation
    )
    {
        try
        {
            var points =
                spec.Language == QueryLanguage.Flux
                    ? await FluxAsync(SourceQueries.Flux(spec.Database!, series, how, from, to), cancellation)
                    : await InfluxQlAsync(SourceQueries.InfluxQl(series, how, from, to), cancellation);
            return
            [
                .. points
                    .Where(point =>
                        point.At >= from.ToUnixTimeSeconds()
                        && point.At < to.ToUnixTimeSeconds()
                        && double.IsFinite(point.Value)
                    )
                    .OrderBy(point => point.At),
            ];
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested && fault is not InvalidInputException)
        {
            // Whatever a stranger's server sends, and whatever the client library makes of it, is the owner's to mend.
            throw fault.GetBaseException() as InvalidInputException
                ?? Failure(
                    fault switch
                    {
                        OperationCanceledException =>
                            $"The server did not answer within {http.Timeout.TotalSeconds} seconds.",
                        HttpRequestException or HttpException =>
                            $"The server could not be read: {fault.GetBaseException().Message}".Replace('\0', '?'),
                        _ =>
                            $"The server's answer for {InvalidInputException.Quote(series.Field!)} is no series of numbers.",
                    }
                );
        }
    }

    /// <summary>InfluxDB.Client has no call for InfluxQL.</summary>
    private async Task<List<(long At, double Value)>> InfluxQlAsync(string query, CancellationToken cancellation)
    {
        var address = new Uri(
            $"{spec.Url}query?epoch=s&db={Uri.EscapeDataString(spec.Database!)}&q={Uri.EscapeDataString(query)}"
        );
        using var answer = JsonDocument.Parse(await http.GetByteArrayAsync(address, cancellation));
        var result = answer.RootElement.GetProperty("results")[0];
        return result.TryGetProperty("error", out var error)
                ? throw Failure($"The server refused the query: {InvalidInputException.Quote(error.ToString())}")
            : !result.TryGetProperty("series", out var series) ? []
            : series[0].TryGetProperty("partial", out _)
                ? throw Failure("The server cut its answer short. Raise its max-row-limit.")
            :
            [
                .. series[0]
                    .GetProperty("values")
                    .EnumerateArray()
                    .Select(point => (point[0].GetInt64(), point[1].GetDouble())),
            ];
    }

    private async Task<List<(long At, double Value)>> FluxAsync(string query, CancellationToken cancellation)
    {
        // The library changes the client that it is given, so it gets one of its own on the same handler.
        using var own = new HttpClient(new Relay(http));
        using var client = new InfluxDBClient(
            new InfluxDBClientOptions(spec.Url)
            {
                Org = spec.Organization,
                HttpClient = own,
                Timeout = 2 * http.Timeout,
            }
        );
        return
        [
            .. (await client.GetQueryApi().QueryAsync(query, cancellationToken: cancellation))
                .SelectMany(table => table.Records)
                .Select(record =>
                    (
                        record.GetTime()!.Value.ToUnixTimeSeconds(),
                        Convert.ToDouble(record.GetValue(), CultureInfo.InvariantCulture)
                    )
                ),
        ];
    }

    private sealed class Relay(HttpClient http) : HttpMessageHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            using var copy = new HttpRequestMessage(request.Method, request.RequestUri) { Content = request.Content };
            return await http.SendAsync(copy, cancellationToken);
        }
    }

    /// <summary>Adds the credentials, and lets through only successful answers within the limit.</summary>
    private sealed class Answers(string? credentials) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            request.Headers.Authorization = credentials is null
                ? null
                : new(credentials[..credentials.IndexOf(' ')], credentials[(credentials.IndexOf(' ') + 1)..]);
            var answer = await base.SendAsync(request, cancellationToken);
            if (!answer.IsSuccessStatusCode)
            {
                answer.Dispose();
                throw Failure(
                    $"The server answered with status {(int)answer.StatusCode}. "
                        + (
                            (int)answer.StatusCode is 401 or 403
                                ? "Check the credentials."
                                : "Check the address, the language and the database."
                        )
                );
            }

            await answer.Content.LoadIntoBufferAsync(MaxAnswerBytes, cancellationToken);
            return answer;
        }
    }
}
