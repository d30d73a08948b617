using System.Text.Json;
using PvTwin.Core;
using PvTwin.Formats.Profiles;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Profiles;

/// <summary>Fetches a typical year from PVGIS, if the operator has switched that on. The place is rounded to about a kilometre first.</summary>
public sealed class PvgisClient(ServiceSettings settings) : IDisposable
{
    private readonly Uri? baseUrl = settings.Of<ProfileSettings>().PvgisUrl;
    private readonly HttpClient http = new(
        new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(5) }
    )
    {
        Timeout = TimeSpan.FromSeconds(60),
        MaxResponseContentBufferSize = 16 << 20,
    };

    public async Task<WeatherRecorded> FetchAsync(
        double latitude,
        double longitude,
        DateOnly today,
        CancellationToken cancellation
    )
    {
        Require.Between(latitude, -66, 66, "latitude", "degrees north");
        Require.Between(longitude, -180, 180, "longitude", "degrees east");
        Refusal.Unless(
            baseUrl is not null,
            StatusCodes.Status409Conflict,
            "Fetching from PVGIS is switched off. Upload a weather file, or ask the operator to set PVTWIN_PVGIS_URL."
        );
        try
        {
            using var answer = await http.GetAsync(
                new Uri(baseUrl, $"tmy?lat={latitude:0.00}&lon={longitude:0.00}&outputformat=json"),
                cancellation
            );
            var bytes = await answer.Content.ReadAsByteArrayAsync(cancellation);
            if (answer.StatusCode == System.Net.HttpStatusCode.BadRequest)
            {
                var reason = JsonSerializer.Deserialize<Complaint>(bytes, JsonSerializerOptions.Web)?.Message ?? "";
                throw new RefusalException(
                    StatusCodes.Status422UnprocessableEntity,
                    $"PVGIS has no weather for this place: {InvalidInputException.Quote(reason)}"
                );
            }

            answer.EnsureSuccessStatusCode();
            return WeatherFile.Read(bytes, today);
        }
        catch (Exception fault)
            when (fault is HttpRequestException or JsonException or InvalidInputException or TaskCanceledException
                && !cancellation.IsCancellationRequested
            )
        {
            throw new RefusalException(
                StatusCodes.Status502BadGateway,
                $"PVGIS gave no weather. Try again later, or upload a file. {fault.Message}"
            );
        }
    }

    public void Dispose() => http.Dispose();

    private sealed record Complaint(string? Message);
}
