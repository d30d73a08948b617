using System.Net;
using System.Text.Json;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Formats.Profiles;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Profiles;

/// <summary>Fetches a typical year of weather from PVGIS, if the operator has switched that on.</summary>
public sealed class PvgisClient(ServiceSettings settings) : IDisposable
{
    /// <summary>The limit lies just short of the polar circles.</summary>
    private const double MaxLatitudeDeg = 66;
    private const double MaxLongitudeDeg = 180;
    private const int MaxAnswerBytes = 16 * BodyBytes.Megabyte;

    private readonly Uri? baseUrl = settings.Of<ProfileSettings>().PvgisUrl;
    private readonly HttpClient http = NewHttpClient();

    public async Task<WeatherRecorded> FetchAsync(Place place, DateOnly today, CancellationToken cancellation)
    {
        Require.Between(place.Latitude, -MaxLatitudeDeg, MaxLatitudeDeg, "latitude", PvgisMessages.DegreesNorth());
        Require.Between(place.Longitude, -MaxLongitudeDeg, MaxLongitudeDeg, "longitude", PvgisMessages.DegreesEast());
        Refusal.Unless(baseUrl is not null, StatusCodes.Status409Conflict, PvgisMessages.SwitchedOff());

        // Two decimals are about a kilometre, so PVGIS does not learn which house is meant.
        var url = new Uri(baseUrl, $"tmy?lat={place.Latitude:0.00}&lon={place.Longitude:0.00}&outputformat=json");
        try
        {
            var file = await DownloadAsync(url, cancellation);
            return WeatherFile.Read(file, today);
        }
        catch (Exception exception) when (IsCausedByPvgis(exception) && !cancellation.IsCancellationRequested)
        {
            var reason = exception is InvalidInputException unreadable
                ? unreadable.Text
                : Message.Verbatim(exception.Message);
            throw new RefusalException(StatusCodes.Status502BadGateway, PvgisMessages.Failed(reason));
        }
    }

    public void Dispose() => http.Dispose();

    private static HttpClient NewHttpClient()
    {
        var handler = new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(5) };
        return new HttpClient(handler)
        {
            Timeout = TimeSpan.FromSeconds(60),
            MaxResponseContentBufferSize = MaxAnswerBytes,
        };
    }

    private static bool IsCausedByPvgis(Exception exception) =>
        exception is HttpRequestException or JsonException or InvalidInputException or TaskCanceledException;

    private async Task<byte[]> DownloadAsync(Uri url, CancellationToken cancellation)
    {
        using var answer = await http.GetAsync(url, cancellation);
        var body = await answer.Content.ReadAsByteArrayAsync(cancellation);
        if (answer.StatusCode == HttpStatusCode.BadRequest)
        {
            var error = JsonSerializer.Deserialize<ErrorBody>(body, JsonSerializerOptions.Web);
            var reason = InvalidInputException.Quote(error?.Message ?? "");
            throw new RefusalException(StatusCodes.Status422UnprocessableEntity, PvgisMessages.PlaceRefused(reason));
        }

        answer.EnsureSuccessStatusCode();
        return body;
    }

    private sealed record ErrorBody(string? Message);
}
