using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using System.Text.Json.Nodes;
using PvTwin.Core;
using PvTwin.Formats.Json;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Readings;

namespace PvTwin.Cli;

/// <summary>What became of one upload. <c>import --json</c> prints these.</summary>
/// <param name="Report">Null if the file was refused.</param>
/// <param name="Error">Why the file was refused; null if it was read.</param>
internal sealed record SentFile(string File, ImportReport? Report, string? Error);

/// <summary>Posts meter files to a running service.</summary>
internal sealed class ImportClient(HttpClient http) : IDisposable
{
    public const string KeyVariable = "PVTWIN_API_KEY";

    private static readonly TimeSpan UploadTimeout = TimeSpan.FromMinutes(30);

    public static ImportClient For(string url, string? apiKey)
    {
        var address = HttpAddressOrNull(url);
        Require.That(address is not null, "--url", CliMessages.NoHttpAddress());
        Require.That(apiKey is not null && apiKey.All(IsPrintableAscii), "--key", CliMessages.KeyNeeded(KeyVariable));

        var http = new HttpClient { BaseAddress = address, Timeout = UploadTimeout };
        http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", apiKey);
        return new ImportClient(http);
    }

    /// <exception cref="SetupException">The next file would fail too, as when the key is wrong.</exception>
    public async Task<SentFile> SendAsync(
        Guid systemId,
        ImportQuery query,
        FileUpload upload,
        CancellationToken cancellation
    )
    {
        var route = new Uri($"v1/systems/{systemId}/imports?{QueryString(query)}", UriKind.Relative);
        try
        {
            using var content = new ByteArrayContent(upload.ReadBytes());
            using var response = await http.PostAsync(route, content, cancellation);
            return await ReadResponseAsync(upload.Name, response, cancellation);
        }
        catch (InvalidInputException unreadable)
        {
            return new SentFile(upload.Name, Report: null, unreadable.Message);
        }
        catch (Exception exception) when (exception is HttpRequestException or JsonException or TaskCanceledException)
        {
            var cause = exception.GetBaseException().Message;
            throw new SetupException($"No PvTwin answers at {http.BaseAddress}: {cause} Importing again is safe.");
        }
    }

    public void Dispose() => http.Dispose();

    private static async Task<SentFile> ReadResponseAsync(
        string fileName,
        HttpResponseMessage response,
        CancellationToken cancellation
    )
    {
        var body = JsonNode.Parse(await response.Content.ReadAsStringAsync(cancellation));
        if (response.IsSuccessStatusCode)
        {
            return new SentFile(fileName, body.Deserialize<ImportReport>(TwinJson.Options), Error: null);
        }

        var detail = $"{body?["detail"]}";
        var isFileAtFault = response.StatusCode is HttpStatusCode.BadRequest or HttpStatusCode.RequestEntityTooLarge;
        if (isFileAtFault)
        {
            return new SentFile(fileName, Report: null, detail);
        }

        throw new SetupException($"The service answered {(int)response.StatusCode}: {Terminal.Plain(detail)}");
    }

    private static string QueryString(ImportQuery query)
    {
        var options = JsonSerializer.SerializeToNode(query, TwinJson.Compact)!.AsObject();
        var pairs = options.Select(option => $"{option.Key}={Uri.EscapeDataString(option.Value!.ToString())}");
        return string.Join('&', pairs);
    }

    private static Uri? HttpAddressOrNull(string url)
    {
        // Without the last slash, a relative route would replace the end of the address's path.
        var isAddress = Uri.TryCreate(url.TrimEnd('/') + "/", UriKind.Absolute, out var address);
        return isAddress && address!.Scheme is "http" or "https" ? address : null;
    }

    private static bool IsPrintableAscii(char character) => character is >= ' ' and <= '~';
}
